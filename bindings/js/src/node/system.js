import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { fault, messageOf } from "../errors.js";
import { disk, withSlashes } from "./disk.js";
import { tcpLink } from "./tcp.js";

/** @param {string} name */
export const builtFile = (name) => new URL(`../../built/${name}`, import.meta.url);

/** @type {Promise<WebAssembly.Module> | undefined} */
let module;

/** @type {import("../engine/system.js").System} */
export const node = {
  module: () => module ??= WebAssembly.compile(readFileSync(builtFile("library.wasm"))),
  asset: (name) => readFileSync(builtFile(name)),
  disk: () => disk,
  pathOf: (place) => typeof place === "string" ? withSlashes(place) : place.protocol === "file:" ? withSlashes(fileURLToPath(place)) : null,
  async load(place) {
    try {
      if (typeof place === "string" || place.protocol === "file:") return await readFile(place);
      const response = await fetch(place);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    } catch (cause) {
      throw fault(`cannot read ${place}: ${messageOf(cause)}`, { cause });
    }
  },
  link: tcpLink,
};
