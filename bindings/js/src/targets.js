import { succeeded } from "./engine/engine.js";
import { run } from "./engine/runtime.js";
import { fault } from "./errors.js";
import { camelCased } from "./options.js";
import { Workspace } from "./workspace.js";

/** @import {Engine} from "./engine/engine.js" */
/** @import {Handle} from "./engine/runtime.js" */

/**
 * A printer model.
 * @typedef {object} Target
 * @property {string} id
 * @property {string} maker
 * @property {string} model
 * @property {string} language
 * @property {number} widthDots
 * @property {number} widthMm
 * @property {number} dpi
 * @property {string} paper
 * @property {string[]} papers
 * @property {boolean} cutter
 * @property {boolean} labelSensor
 * @property {boolean} tiles
 * @property {string[]} methods
 * @property {Record<string, {value: unknown, certainty: string, source: string}>} facts
 */

/**
 * The targets that came from a printer's answers, which may correct what its id alone would give.
 * @type {WeakMap<Target, Handle>}
 */
export const identified = new WeakMap();

/**
 * @param {Engine} engine
 * @param {Handle} handle
 * @returns {Target}
 */
export function describe(engine, handle) {
  return camelCased(succeeded(engine.take(engine.call("target_describe", handle.in(engine)))).value);
}

/**
 * @param {Workspace} workspace
 * @param {string | Target} target
 * @param {string} paper
 */
export function handleOf(workspace, target, paper) {
  if (typeof target === "string") return workspace.target(target, paper);
  if (typeof target?.id !== "string") throw fault("a target is needed: a model's id, such as 'generic-80'");
  const handle = identified.get(target);
  if (handle && paper && paper !== target.paper) throw fault("for an identified printer, give the paper to identify()");
  return handle ?? workspace.target(target.id, paper || target.paper);
}

/**
 * The built-in printer models.
 * @returns {Promise<Target[]>}
 */
export function targets() {
  return run((engine) => {
    const workspace = new Workspace();
    const all = [];
    for (let id; (id = engine.text("target_id", all.length)) !== null;) all.push(describe(engine, workspace.target(id, "")));
    workspace.free();
    return all;
  });
}
