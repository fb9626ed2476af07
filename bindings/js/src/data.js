import { fault } from "./errors.js";

/**
 * One record; an array of records; or the text or bytes of a data file, in any format.
 * @typedef {object | string | null | undefined} Data
 */

const DEEPEST = 200;
const encoder = new TextEncoder();

/** A value that cannot be data. The way to it is gathered while it unwinds, so that good data pays nothing. */
class Unfit {
  place = "";

  /**
   * @param {string} what
   * @param {string} [hint]
   */
  constructor(what, hint) {
    this.what = what;
    this.hint = hint;
  }
}

/** @param {number} value */
function numberText(value) {
  if (!Number.isFinite(value)) throw new Unfit(String(value));
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new Unfit(`${value}, a number so large that it may have lost digits`, "give it as a BigInt or a string");
  }
  return String(value);
}

/**
 * With this computer's offset, so that it prints as the till's clock shows it unless the template has a `timezone`.
 * @param {Date} date
 */
function dateText(date) {
  if (Number.isNaN(date.getTime())) throw new Unfit("an invalid Date");
  const minutes = -Math.round(date.getTimezoneOffset());
  const clock = new Date(date.getTime() + minutes * 60_000).toISOString().replace(/(\.000)?Z$/, "");
  return `"${clock}${minutes < 0 ? "-" : "+"}${new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)}"`;
}

/**
 * JSON.stringify would write NaN as null and a Set as {}, and refuses a BigInt.
 * @param {any} value
 * @param {number} depth
 * @returns {string}
 */
function jsonText(value, depth) {
  switch (typeof value) {
    case "string": return JSON.stringify(value);
    case "number": return numberText(value);
    case "bigint":
    case "boolean": return String(value);
    case "object": return value === null ? "null" : objectText(value, depth + 1);
    default: throw new Unfit(value === undefined ? "undefined" : `a ${typeof value}`);
  }
}

/**
 * @param {any} value
 * @param {number} depth
 */
function objectText(value, depth) {
  if (depth > DEEPEST) throw new Unfit("nested too deeply, or contains itself");
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === "Date") return dateText(value);
  if (ArrayBuffer.isView(value)) throw new Unfit("bytes", "give a picture as a path or a data: URI");
  if (typeof value.toJSON === "function") return jsonText(value.toJSON(), depth);
  if (kind !== "Array" && kind !== "Object") throw new Unfit(`a ${kind}`, "use an array or a plain object");
  let text = "";
  /** @type {string | number} */
  let key = 0;
  try {
    if (kind === "Array") {
      for (key = 0; key < value.length; ++key) text += `,${jsonText(value[key], depth)}`;
      return `[${text.slice(1)}]`;
    }
    for (key of Object.keys(value)) {
      const member = value[key];
      if (member !== undefined && typeof member !== "function") text += `,${JSON.stringify(key)}:${jsonText(member, depth)}`;
    }
    return `{${text.slice(1)}}`;
  } catch (error) {
    if (error instanceof Unfit && depth < 10) error.place = (typeof key === "number" ? `[${key}]` : `.${key}`) + error.place;
    throw error;
  }
}

/**
 * Text as UTF-8, or a copy of bytes; undefined for anything else.
 * @param {unknown} value
 */
export function bytesOf(value) {
  if (typeof value === "string") return encoder.encode(value);
  if (ArrayBuffer.isView(value)) return new Uint8Array(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  return value instanceof ArrayBuffer ? new Uint8Array(value.slice(0)) : undefined;
}

/**
 * What the compiler is to read; null for one empty record.
 * @param {Data} data
 */
export function dataBytes(data) {
  if (data === undefined || data === null) return null;
  try {
    return bytesOf(data) ?? encoder.encode(jsonText(data, 0));
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    throw fault(`data${error.place} is ${error.what}`, { hint: error.hint });
  }
}
