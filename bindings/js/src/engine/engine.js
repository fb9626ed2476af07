import createModule from "../../built/library.js";
import { fault, messageOf, PlatenError } from "../errors.js";
import { assetFunctions, diskFunctions, linkFunctions } from "./host.js";
import { copyIn, textAt } from "./memory.js";

/** @import {Disk, System} from "./system.js" */
/** @typedef {{ok: boolean, diagnostics: import("../errors.js").Diagnostic[], value: any, bytes: Uint8Array<ArrayBuffer>}} Result */
/** @typedef {number | string | Uint8Array | null | string[]} Argument An array is ended by a null pointer. */

/** One instance of the WebAssembly module, with the calls of the C API. */
export class Engine {
  /** It was stopped in the middle of a call, and is of no more use. */
  isSpent = false;
  /** @type {Disk | undefined} */
  disk;
  /** @type {import("../printing/replay.js").Replay | undefined} */
  replay;
  /** @type {import("./memory.js").Module} */
  #module = /** @type {any} */ (undefined);
  /** @type {unknown} */
  #stoppedBy;
  #report = 0;

  /** @param {System} system */
  static async start(system) {
    const engine = new Engine();
    const module = () => engine.#module;
    /** @type {Record<string, (...numbers: number[]) => number | void>} */
    const host = {
      ...assetFunctions(module, system.asset),
      ...diskFunctions(module, () => engine.disk ??= system.disk()),
      ...linkFunctions(module, () => /** @type {NonNullable<Engine["replay"]>} */ (engine.replay)),
      now: () => engine.replay?.now ?? 0,
    };
    for (const [name, answer] of Object.entries(host)) host[name] = engine.#guarded(answer);
    const code = await system.module();
    engine.#module = await new Promise((resolve, reject) => {
      createModule({
        host,
        locateFile: () => "",
        preRun: (made) => { made.ENV.LANG = "C"; },
        instantiateWasm(imports, take) {
          WebAssembly.instantiate(code, imports).then((instance) => take(instance, code)).catch(reject);
        },
      }).then(resolve, reject);
    });
    engine.#report = engine.#module._malloc(4);
    return engine;
  }

  /** @param {(...numbers: number[]) => number | void} answer */
  #guarded(answer) {
    return (/** @type {number[]} */ ...numbers) => {
      try {
        return answer(...numbers);
      } catch (error) {
        this.#stoppedBy = error;
        return this.#module._platen_js_trap();
      }
    };
  }

  /**
   * Calls platen_NAME. What is not a number is copied in for the length of the call.
   * @param {string} name
   * @param {Argument[]} values
   */
  call(name, ...values) {
    const module = this.#module;
    /** @type {number[]} */
    const copies = [];
    /** @type {(value: Argument) => number} */
    const numberOf = (value) => {
      if (value === null || typeof value === "number") return value ?? 0;
      if (typeof value === "string" && value.includes("\0")) throw fault(`${JSON.stringify(value)} has a zero byte in it`);
      const bytes = Array.isArray(value) ? new Uint8Array(Uint32Array.of(...value.map(numberOf), 0).buffer) : value;
      return copies[copies.push(copyIn(module, bytes)) - 1];
    };
    try {
      const numbers = values.map(numberOf);
      try {
        return module[`_platen_${name}`](...numbers);
      } catch (error) {
        this.isSpent = true;
        throw this.#stoppedBy ?? fault(`the compiler stopped: ${messageOf(error)}`, { cause: error });
      }
    } finally {
      if (!this.isSpent) for (const copy of copies) module._free(copy);
    }
  }

  /**
   * Calls a function that gives text.
   * @param {string} name
   * @param {Argument[]} values
   */
  text(name, ...values) {
    const pointer = this.call(name, ...values);
    return pointer === 0 ? null : textAt(this.#module, pointer);
  }

  /**
   * Reads a platen_result, and frees it.
   * @param {number} result
   * @returns {Result}
   */
  take(result) {
    if (result === 0) throw fault("out of memory");
    const taken = JSON.parse(this.text("result_json", result) ?? "");
    const start = this.call("result_bytes", result);
    taken.bytes = this.#module.HEAPU8.slice(start, start + this.call("result_size", result));
    this.call("result_free", result);
    return taken;
  }

  /**
   * Calls a function whose last argument is a report.
   * @param {string} name
   * @param {Argument[]} values
   * @returns {Result & {pointer: number}}
   */
  reported(name, ...values) {
    const pointer = this.call(name, ...values, this.#report);
    return { ...this.take(this.#module.HEAPU32[this.#report >> 2]), pointer };
  }
}

/**
 * @template {Result} T
 * @param {T} result
 */
export function succeeded(result) {
  if (!result.ok) throw new PlatenError(result.diagnostics);
  return result;
}
