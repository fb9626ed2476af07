import { succeeded } from "./engine/engine.js";
import { Handle, Handles } from "./engine/runtime.js";

/** @import {Engine} from "./engine/engine.js" */
/** @typedef {ReturnType<typeof import("./options.js").sortOptions>} Sorted */

/**
 * Gives `handle` each of the options in turn, through platen_KIND_with.
 * @param {Handles} kept
 * @param {string} kind
 * @param {Handle} handle
 * @param {string[][]} pairs
 */
function withOptions(kept, kind, handle, pairs) {
  return pairs.reduce((before, [name, value], index) => kept.get(JSON.stringify(pairs.slice(0, index + 1)), kind,
    (engine) => succeeded(engine.reported(`${kind}_with`, before.in(engine), name, value)).pointer), handle);
}

/** What lies behind a Template. */
export class Source {
  /** @type {import("./errors.js").Diagnostic[]} */
  warnings = [];
  #variants = new Handles();
  /** @type {WeakMap<Handle, Handles>} */
  #targetVariants = new WeakMap();

  /**
   * @param {import("./workspace.js").Workspace} workspace
   * @param {string} path
   */
  constructor(workspace, path) {
    this.workspace = workspace;
    this.handle = new Handle("template", (engine) => {
      const loaded = succeeded(engine.reported("template_load", workspace.enter(engine), path));
      this.warnings = loaded.diagnostics;
      return loaded.pointer;
    });
  }

  /**
   * The arguments that platen_compile and its like start with.
   * @param {Engine} engine
   * @param {Uint8Array | null} data
   * @param {Handle} target
   * @param {Sorted} options
   */
  argumentsFor(engine, data, target, options) {
    if (!this.#targetVariants.has(target)) this.#targetVariants.set(target, new Handles());
    const model = withOptions(/** @type {Handles} */ (this.#targetVariants.get(target)), "target", target, options.ofTarget).in(engine);
    const source = withOptions(this.#variants, "template", this.handle, options.ofTemplate).in(engine);
    this.workspace.enter(engine);
    return [source, data, data?.length ?? 0, model, options.flags];
  }

  free() {
    this.#variants.free();
    this.handle.free();
    this.workspace.free();
  }
}
