import { fault } from "./errors.js";

/**
 * Each is the command line's flag of that name.
 * @typedef {object} CompileOptions
 * @property {string | number} [paper]
 * @property {boolean} [native]
 * @property {boolean} [draft]
 * @property {boolean} [safe]
 * @property {boolean} [stored]
 * @property {boolean} [noTiles]
 * @property {boolean} [denyWarnings]
 * @property {"error" | "box"} [missingGlyph]
 * @property {string} [locale]
 * @property {string} [document]
 * @property {number} [darkness]
 * @property {number} [speed]
 * @property {"gap" | "mark" | "continuous"} [sensing]
 * @property {"tear" | "peel" | "cut"} [finish]
 * @property {string} [serial]
 * @property {string} [dataFormat]
 * @property {string} [delimiter]
 * @property {string} [decimal]
 * @property {string} [encoding]
 * @property {string | number} [sheet]
 * @property {number} [headerLine]
 * @property {"keep" | "skip"} [totals]
 * @property {"keep" | "skip"} [hiddenRows]
 */

const FLAGS = { native: 1, noTiles: 2, denyWarnings: 8, safe: 32, draft: 64, stored: 128 };
const OF_TARGET = ["darkness", "speed", "sensing", "finish"];
const OF_TEMPLATE = ["missingGlyph", "locale", "document", "serial", "dataFormat", "delimiter", "decimal", "encoding",
  "sheet", "headerLine", "totals", "hiddenRows"];
const KNOWN = ["paper", ...Object.keys(FLAGS), ...OF_TARGET, ...OF_TEMPLATE];

/**
 * A misspelt option must not be passed over.
 * @param {object} options
 * @param {string[]} known
 */
export function checkNames(options, known) {
  if (typeof options !== "object" || options === null) throw fault(`the options are an object, not ${JSON.stringify(options)}`);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw fault(`there is no option '${unknown}'`, { hint: `the options are ${known.join(", ")}` });
}

/**
 * @param {Record<string, unknown>} options
 * @param {Record<string, number>} bits
 */
export function flagsOf(options, bits) {
  let flags = 0;
  for (const [name, bit] of Object.entries(bits)) {
    if (options[name] !== undefined && typeof options[name] !== "boolean") throw fault(`${name} is true or false`);
    if (options[name]) flags |= bit;
  }
  return flags;
}

/**
 * Sorts the options by the part of the C API that takes them.
 * @param {CompileOptions & Record<string, unknown>} options
 * @param {string[]} others Names that the caller reads itself.
 */
export function sortOptions(options, others = []) {
  checkNames(options, [...KNOWN, ...others]);
  /** @param {string[]} names */
  const pairs = (names) => names.filter((name) => options[name] !== undefined)
    .map((name) => [name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`), String(options[name])]);
  return { flags: flagsOf(options, FLAGS), paper: String(options.paper ?? ""), ofTarget: pairs(OF_TARGET), ofTemplate: pairs(OF_TEMPLATE) };
}

/**
 * The C API's keys in JavaScript's spelling.
 * @param {Record<string, unknown>} value
 * @returns {any}
 */
export function camelCased(value) {
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()), member]));
}
