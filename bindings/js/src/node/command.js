#!/usr/bin/env node
// `npx platen`: the native program's own command line, compiled to WebAssembly.
import fs from "node:fs";
import { isatty } from "node:tty";
import createModule from "../../built/command.js";
import { assetFunctions } from "../engine/host.js";
import { PlatenError } from "../errors.js";
import { node } from "./system.js";

const FAULTY_INPUT = 1;

/**
 * Another program may have made a pipe non-blocking, and Emscripten has no way to wait for one.
 * @param {(...values: any[]) => number} move
 */
const patiently = (move) => (/** @type {any[]} */ ...values) => {
  for (;;) {
    try {
      return move(...values);
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
};
fs.readSync = patiently(fs.readSync);
fs.writeSync = patiently(fs.writeSync);

/** @type {import("../engine/memory.js").Module} */
let module;
const { font, icuItem } = assetFunctions(() => module, node.asset);

await createModule({
  arguments: process.argv.slice(2),
  host: {
    font,
    icuItem(name, size) {
      try {
        return icuItem(name, size);
      } catch (error) {
        if (!(error instanceof PlatenError)) throw error;
        console.error(error.message);
        return process.exit(FAULTY_INPUT);
      }
    },
  },
  preRun(made) {
    module = made;
    Object.assign(made.ENV, process.env);
  },
  // Emscripten takes the standard streams for terminals.
  onRuntimeInitialized() {
    for (const descriptor of [0, 1, 2]) this.FS.streams[descriptor].tty = isatty(descriptor);
  },
});
