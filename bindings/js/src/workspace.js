import { bytesOf } from "./data.js";
import { succeeded } from "./engine/engine.js";
import { Handle, Handles, system } from "./engine/runtime.js";
import { Lazy } from "./engine/system.js";
import { fault } from "./errors.js";
import { checkNames } from "./options.js";

/** @import {Engine} from "./engine/engine.js" */
/** @import {Disk} from "./engine/system.js" */

/**
 * @typedef {Uint8Array | ArrayBuffer | Blob | URL} Content
 *
 * @typedef {object} LoadOptions
 * @property {Record<string, string | Content>} [files] Templates, parts, pictures, fonts and profiles by their paths.
 *   They come before the disk. A string is the file's text.
 * @property {Record<string, string | Content>} [fonts] Fonts by their file names, for the characters that the built-in
 *   ones lack. A string is a path or a URL. Each is loaded only when it is needed.
 * @property {boolean} [disk] False: there are no files but `files`.
 * @property {boolean} [systemFonts] False: the computer's own fonts are not used, as in a browser.
 * @property {string} [root] No path in a template may leave this folder.
 * @property {string[]} [includeDirs]
 * @property {string[]} [fontDirs]
 * @property {string[]} [profileDirs]
 */

const NO_SYSTEM_FONTS = 0x10000;
const NO_DISK = 0x20000;
const FONT_FOLDER = "/<fonts>";

/**
 * @param {string} name
 * @param {string | Content} content
 */
async function contentOf(name, content) {
  if (content instanceof URL) return system.load(content);
  const bytes = bytesOf(content instanceof Blob ? await content.arrayBuffer() : content);
  if (!bytes) throw fault(`the file '${name}' is given as neither text, bytes nor a URL`);
  return bytes;
}

/**
 * Adds a folder that holds the given fonts.
 * @param {Disk} disk
 * @param {Record<string, string | Content>} fonts
 * @returns {Disk}
 */
function withFonts(disk, fonts) {
  const files = new Map(Object.entries(fonts).map(([name, font]) => {
    if (!/\.(ttf|otf|ttc|otc|otb)$/i.test(name)) throw fault(`the font's name '${name}' does not end in .ttf, .otf or .ttc`);
    return [`${FONT_FOLDER}/${name}`, new Lazy(() => typeof font === "string" ? system.load(font) : contentOf(name, font))];
  }));
  return {
    ...disk,
    read: (path) => files.get(path)?.get() ?? disk.read(path),
    size: (path) => /** @type {Uint8Array | undefined} */ (files.get(path)?.get())?.length ?? disk.size(path),
    filesBelow: (folder) => folder === FONT_FOLDER ? [...files.keys()] : disk.filesBelow(folder),
  };
}

/** Where a template's files, fonts and printer models come from. */
export class Workspace {
  /** @type {Map<string, Uint8Array>} */
  files = new Map();
  #targets = new Handles();
  #handle;
  #disk;

  /**
   * @param {LoadOptions} options
   * @param {string | URL} [near]
   */
  constructor(options = {}, near) {
    checkNames(options, ["files", "fonts", "disk", "systemFonts", "root", "includeDirs", "fontDirs", "profileDirs"]);
    this.#disk = withFonts(system.disk(near), options.fonts ?? {});
    const flags = (options.systemFonts === false ? NO_SYSTEM_FONTS : 0) | (options.disk === false ? NO_DISK : 0);
    /** @type {(name: string, paths?: string | string[]) => string[]} */
    const folders = (name, paths = []) => [paths].flat().flatMap((path) => [name, system.pathOf(path) ?? path]);
    const pairs = ["font-dir", FONT_FOLDER, ...folders("font-dir", options.fontDirs), ...folders("root", options.root),
      ...folders("include-dir", options.includeDirs), ...folders("profile-dir", options.profileDirs)];
    this.#handle = new Handle("workspace", (engine) => {
      const { pointer } = succeeded(engine.reported("workspace_with", flags, pairs));
      for (const [path, bytes] of this.files) {
        if (!engine.call("workspace_provide", pointer, path, bytes, bytes.length)) throw fault("out of memory");
      }
      return pointer;
    });
  }

  /** @param {Record<string, string | Content>} files */
  async provide(files) {
    await Promise.all(Object.entries(files).map(async ([path, content]) => this.files.set(path, await contentOf(path, content))));
  }

  /**
   * Its pointer. From now on, the engine reads this workspace's disk.
   * @param {Engine} engine
   */
  enter(engine) {
    engine.disk = this.#disk;
    return this.#handle.in(engine);
  }

  /**
   * @param {string} id
   * @param {string} paper
   */
  target(id, paper) {
    return this.#targets.get(`${id}\0${paper}`, "target",
      (engine) => succeeded(engine.reported("target_load", this.enter(engine), id, paper)).pointer);
  }

  free() {
    this.#targets.free();
    this.#handle.free();
  }
}
