declare const CodeMirror: any;

interface Box { x: number; y: number; width: number; height: number }
interface Place { file: string; line: number; column: number; length: number }
interface Diagnostic extends Place { severity: string; message: string; hints: string[]; record: string }
interface Band { y: number; height: number; kind: string; command: string; bytes: number }
interface Region extends Box, Place {}

/** A change to a text, by offsets. */
interface Edit { from: number; to: number; text: string }

interface XmlAttribute { name: string; start: number; valueStart: number; valueEnd: number; raw: string; quote: string }
interface XmlElement {
  name: string;
  start: number;
  /** After its last attribute. */
  attributesEnd: number;
  contentStart: number;
  contentEnd: number;
  end: number;
  /** Both its tags are there and well formed. */
  isWhole: boolean;
  attributes: XmlAttribute[];
  parent: XmlElement | undefined;
  children: XmlElement[];
}

interface Paper {
  png: string;
  width: number;
  height: number;
  xDotsPerMm: number;
  yDotsPerMm: number;
  bytes: number;
  pictureBytes: number;
  cuts: number[];
  labels: Box[];
  regions: Region[];
  bands: Band[];
  /** Each file as it was when the paper was made. The page adds it. */
  sources: Map<string, import('./text/xml.js').Xml>;
}

interface Target {
  maker: string;
  model: string;
  language: string;
  inks: number;
  paper: string;
  papers: string[];
  widthMm: number;
  dpi: number;
}
interface Model extends Target { name: string }
interface Field { name: string; kind: string; optional: boolean; use: string; example: string; fields: Field[] }

interface Rendering {
  papers: Record<string, Paper>;
  targets: Record<string, Target>;
  faults: Record<string, string>;
  diagnostics: Diagnostic[];
  record: number;
  records: number;
  parts: string[];
  missing: string[];
  fields: Field[];
  /** The template, data, record and mode that it is of. The page adds it. */
  subject: string;
}

interface DiskFile { name: string; text: string; version: string; encoding: string; locked: string }
interface ListedFile { name: string; kind: string }

interface Vocabulary {
  elements: Record<string, { attrs: Record<string, string[] | null>; children: string[] }>;
  filters: string[];
  help: Record<string, { description: string; attrs: Record<string, string> }>;
}

interface GalleryEntry {
  name: string;
  description: string;
  template: string;
  data: string;
  files: Record<string, string>;
  attached: Record<string, string>;
}

interface Start {
  run: string;
  folder: string;
  template: string;
  data: string;
  sheet: string;
  chosen: string[];
  native: boolean;
  draft: boolean;
  link: string;
  printers: { name: string; link: string }[];
  endings: Record<string, string>;
  largestUpload: number;
  vocabulary: Vocabulary;
  gallery: GalleryEntry[];
}

interface View {
  /** Empty in the gallery. */
  template: string;
  /** The data that was chosen for each template; empty for none. */
  dataOf: Record<string, string>;
  /** The sheet that was chosen in each workbook. */
  sheetOf: Record<string, string>;
  record: number;
  mode: string;
  /** "fit", "true", or the pixels to a dot. */
  zoom: string;
  baud: string;
  overlay: boolean;
  /** Each is a model, or MODEL@PAPER. */
  columns: string[];
  tabs: string[];
  shown: string;
  destination: string;
}

/**
 * - start: the studio was started again.
 * - view: a member of the View has changed.
 * - edited: the text of a file has.
 * - files: that, or which files are open, saved or in conflict.
 * - listing: the files in the folder have.
 * - disk: something that the paper depends on has.
 * - rendered: there is a new Rendering.
 * - chosen: the cursor has moved, perhaps to another element.
 */
type Topic = 'start' | 'view' | 'edited' | 'files' | 'listing' | 'disk' | 'rendered' | 'chosen';
