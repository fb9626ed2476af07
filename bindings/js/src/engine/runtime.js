// The compiler cannot wait for the network: when it needs a font, a locale or a part, it needs it at once. So in a
// browser, a call that meets something missing is stopped, and made again when that has been fetched. ICU and the font
// caches would remember a failure, and cannot be left in mid-step, so the whole instance is dropped. That is why nothing
// outside holds a bare pointer: a Handle knows how to make its object again. It happens a few times in a page's life.
import { Engine } from "./engine.js";
import { Wanted } from "./system.js";

/** @type {import("./system.js").System} */
export let system;
/** @type {Promise<Engine> | undefined} */
let current;

/** @param {import("./system.js").System} chosen */
export function useSystem(chosen) {
  system = chosen;
}

/**
 * Does some work with the compiler, as often as it takes.
 * @template T
 * @param {(engine: Engine) => T} work
 * @returns {Promise<T>}
 */
export async function run(work) {
  for (;;) {
    const started = current ??= Engine.start(system);
    /** @type {Engine | undefined} */
    let engine;
    try {
      engine = await started;
      if (!engine.isSpent) return work(engine);
    } catch (error) {
      if (!(error instanceof Wanted)) throw error;
      await error.arrival;
    } finally {
      if (current === started && (!engine || engine.isSpent)) current = undefined;
    }
  }
}

/** @typedef {{kind: string, engine?: WeakRef<Engine>, pointer: number}} Held */

/** @param {Held} held */
function release(held) {
  const engine = held.engine?.deref();
  if (engine && !engine.isSpent) engine.call(`${held.kind}_free`, held.pointer);
  held.engine = undefined;
}

const collected = new FinalizationRegistry(release);

/** An object of the C API, made when it is first needed in an engine, and freed when it is collected at the latest. */
export class Handle {
  /** @type {Held} */
  #held;
  #make;

  /**
   * @param {string} kind As in platen_KIND_free.
   * @param {(engine: Engine) => number} make
   */
  constructor(kind, make) {
    this.#held = { kind, pointer: 0 };
    this.#make = make;
    collected.register(this, this.#held);
  }

  /** @param {Engine} engine */
  in(engine) {
    if (this.#held.engine?.deref() !== engine) {
      this.#held.pointer = this.#make(engine);
      this.#held.engine = new WeakRef(engine);
    }
    return this.#held.pointer;
  }

  free() {
    release(this.#held);
  }
}

/** The handles that were used last, by a key. */
export class Handles {
  /** @type {Map<string, Handle>} */
  #kept = new Map();

  /**
   * @param {string} key
   * @param {string} kind
   * @param {(engine: Engine) => number} make
   */
  get(key, kind, make) {
    const handle = this.#kept.get(key) ?? new Handle(kind, make);
    this.#kept.delete(key);
    this.#kept.set(key, handle);
    for (const [oldest, unused] of this.#kept) {
      if (this.#kept.size <= 64) break;
      unused.free();
      this.#kept.delete(oldest);
    }
    return handle;
  }

  free() {
    for (const handle of this.#kept.values()) handle.free();
    this.#kept.clear();
  }
}
