import { dataBytes } from "./data.js";
import { succeeded } from "./engine/engine.js";
import { run, system } from "./engine/runtime.js";
import { fault } from "./errors.js";
import { camelCased, sortOptions } from "./options.js";
import { Source } from "./source.js";
import { handleOf } from "./targets.js";
import { Workspace } from "./workspace.js";

/** @import {Data} from "./data.js" */
/** @import {Diagnostic} from "./errors.js" */
/** @import {CompileOptions} from "./options.js" */
/** @import {Target} from "./targets.js" */

/**
 * A printer-ready job, verified on the virtual printer.
 * @typedef {object} Program
 * @property {Uint8Array<ArrayBuffer>} bytes
 * @property {number} records
 * @property {number} documents
 * @property {number} paperMm
 * @property {number} pictureBytes What the same paper would take as one picture.
 * @property {Diagnostic[]} warnings
 */

/**
 * The paper.
 * @typedef {object} Preview
 * @property {Uint8Array<ArrayBuffer>} png
 * @property {number} width In dots.
 * @property {number} height
 * @property {number} widthMm
 * @property {number} heightMm
 * @property {string} text The laid-out lines.
 * @property {string} outline Those lines with the pictures, symbols and actions among them.
 * @property {{what: string, y: number}[]} actions Cuts, drawer pulses and the like, each at a row of dots.
 * @property {Diagnostic[]} warnings
 */

const PNG = 0;

/** @type {WeakMap<Template, Source>} */
const sources = new WeakMap();

/** @param {Template} template */
export function sourceOf(template) {
  const source = sources.get(template);
  if (!source) throw fault("this is not a template from loadTemplate, or it has been closed");
  return source;
}

/**
 * @param {Template} template
 * @param {string} name Of the C function.
 * @param {Data} data
 * @param {string | Target} target
 * @param {CompileOptions} options
 * @param {number[]} rest
 */
function produce(template, name, data, target, options, ...rest) {
  const source = sourceOf(template);
  const sorted = sortOptions(options);
  const bytes = dataBytes(data);
  const model = handleOf(source.workspace, target, sorted.paper);
  return run((engine) => succeeded(engine.take(engine.call(name, ...source.argumentsFor(engine, bytes, model, sorted), ...rest))));
}

/** A parsed template, from loadTemplate. It keeps its caches between calls. */
export class Template {
  /** What loading it warned of. */
  get warnings() {
    return sourceOf(this).warnings;
  }

  /**
   * @param {Data} data
   * @param {string | Target} target A model, its id, or the path of a profile.
   * @param {CompileOptions} [options]
   * @returns {Promise<Program>}
   */
  async compile(data, target, options = {}) {
    const { bytes, value, diagnostics } = await produce(this, "compile", data, target, options);
    return { bytes, ...camelCased(value), warnings: diagnostics };
  }

  /**
   * @param {Data} data
   * @param {string | Target} target
   * @param {CompileOptions} [options]
   * @returns {Promise<Preview>}
   */
  async preview(data, target, options = {}) {
    const { bytes, value, diagnostics } = await produce(this, "preview", data, target, options, PNG);
    return { png: bytes, ...camelCased(value), warnings: diagnostics };
  }

  /** Frees its memory now, rather than when it is collected. */
  close() {
    sources.get(this)?.free();
    sources.delete(this);
  }
}

/**
 * @param {string | URL} place A key of `options.files`; or else a path in Node.js, and a URL in a browser.
 * @param {import("./workspace.js").LoadOptions} [options]
 */
export async function loadTemplate(place, options = {}) {
  if (typeof place !== "string" && !(place instanceof URL)) throw fault("a template is named by a path or a URL");
  if (/^\s*</.test(String(place))) {
    throw fault("this is a template's text, not its name", { hint: 'use loadTemplate("a.xml", { files: { "a.xml": text } })' });
  }
  const isGiven = typeof place === "string" && Object.hasOwn(options.files ?? {}, place);
  const path = isGiven ? place : system.pathOf(place);
  const workspace = new Workspace(options, isGiven || path === null ? undefined : place);
  await workspace.provide({ ...options.files, ...path === null ? { "template.xml": new URL(place) } : {} });
  const source = new Source(workspace, path ?? "template.xml");
  try {
    await run((engine) => source.handle.in(engine));
  } catch (error) {
    source.free();
    throw error;
  }
  const template = new Template();
  sources.set(template, source);
  return template;
}
