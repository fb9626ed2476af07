const encoder = new TextEncoder();
const decoder = new TextDecoder();

/**
 * What Emscripten makes of a module: its memory, and its functions under their C names with an underscore before.
 * @typedef {{HEAPU8: Uint8Array, HEAPU32: Uint32Array} & Record<`_${string}`, (...numbers: number[]) => number>} Module
 */

/**
 * A copy in the module's memory, with a zero after it. The caller frees it.
 * @param {Module} module
 * @param {Uint8Array | string} value
 */
export function copyIn(module, value) {
  const bytes = typeof value === "string" ? encoder.encode(value) : value;
  const pointer = module._malloc(bytes.length + 1);
  if (pointer === 0) throw new RangeError("out of memory");
  module.HEAPU8.set(bytes, pointer);
  module.HEAPU8[pointer + bytes.length] = 0;
  return pointer;
}

/**
 * Hands bytes, or none, to a function of ../../wasm/imports.h.
 * @param {Module} module
 * @param {Uint8Array | string | null | undefined} value
 * @param {number} size Where to write their size.
 */
export function handOver(module, value, size) {
  if (value === null || value === undefined) return 0;
  const bytes = typeof value === "string" ? encoder.encode(value) : value;
  const pointer = copyIn(module, bytes);
  module.HEAPU32[size >> 2] = bytes.length;
  return pointer;
}

/**
 * @param {Module} module
 * @param {number} pointer
 */
export function textAt(module, pointer) {
  return decoder.decode(module.HEAPU8.subarray(pointer, module.HEAPU8.indexOf(0, pointer)));
}
