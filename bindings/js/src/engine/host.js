// The functions of ../../wasm/imports.h.
import { fonts, icuGuide } from "../../built/assets.js";
import { fault } from "../errors.js";
import { itemsOf, LEFT_OUT, packOf } from "./icu-packs.js";
import { handOver, textAt } from "./memory.js";
import { UNREADABLE } from "./system.js";

/** @import {Module} from "./memory.js" */

/**
 * Those that both modules need.
 * @param {() => Module} module
 * @param {(name: string) => Uint8Array} asset
 */
export function assetFunctions(module, asset) {
  /** @type {Map<number, Map<string, Uint8Array>>} */
  const packs = new Map();
  return {
    /** @type {(name: number, size: number) => number} */
    font(name, size) {
      const file = textAt(module(), name);
      return handOver(module(), fonts.includes(file) ? asset(file) : null, size);
    },
    /** @type {(name: number, size: number) => number} */
    icuItem(name, size) {
      const item = textAt(module(), name);
      // ICU would go on with something else, and print other words than the native program.
      if (LEFT_OUT.test(item)) throw fault(`this needs ICU's ${item}, which is left out of Platen for JavaScript`);
      const pack = packOf(icuGuide, item);
      if (!packs.has(pack)) packs.set(pack, itemsOf(asset(`icu-${pack}.bin`)));
      return handOver(module(), packs.get(pack)?.get(item), size);
    },
  };
}

/**
 * @param {() => Module} module
 * @param {() => import("./system.js").Disk} disk
 */
export function diskFunctions(module, disk) {
  /** @type {(paths: string[], size: number) => number} */
  const list = (paths, size) => handOver(module(), paths.map((path) => `${path}\0`).join(""), size);
  return {
    /** @type {(path: number, size: number) => number} */
    realPath: (path, size) => handOver(module(), disk().realPath(textAt(module(), path)), size),
    /** @type {(folder: number, size: number) => number} */
    filesBelow: (folder, size) => list(disk().filesBelow(textAt(module(), folder)), size),
    /** @type {(size: number) => number} */
    fontFolders: (size) => list(disk().fontFolders(), size),
    /** @type {(path: number) => number} */
    fileSize: (path) => disk().size(textAt(module(), path)),
    /** @type {(path: number, into: number, size: number) => number} */
    readFile(path, into, size) {
      const bytes = disk().read(textAt(module(), path));
      if (typeof bytes === "number") return bytes;
      if (bytes.length !== size) return UNREADABLE;
      module().HEAPU8.set(bytes, into);
      return 0;
    },
  };
}

/**
 * @param {() => Module} module
 * @param {() => import("../printing/replay.js").Replay} replay
 */
export function linkFunctions(module, replay) {
  return {
    /** @type {(bytes: number, size: number, wait: number) => number} */
    write: (bytes, size, wait) => replay().write(() => module().HEAPU8.subarray(bytes, bytes + size), wait),
    /** @type {(into: number, size: number, wait: number) => number} */
    read(into, size, wait) {
      const bytes = replay().read(size, wait);
      if (typeof bytes === "number") return bytes;
      module().HEAPU8.set(bytes, into);
      return bytes.length;
    },
    /** @type {(request: number) => number} */
    control: (request) => replay().control(request),
    /** @type {(sent: number, confirmed: number, job: number) => number} */
    progress: (sent, confirmed, job) => replay().progress(sent, confirmed, job),
    /** @type {(milliseconds: number) => void} */
    sleep: (milliseconds) => replay().sleep(milliseconds),
  };
}
