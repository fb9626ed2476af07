// What differs between Node.js and a browser.

/**
 * The files that one template sees, beyond those that it was given. Any method may throw Wanted.
 * @typedef {object} Disk
 * @property {(path: string) => number} size Of a plain file; or else one of the faults below.
 * @property {(path: string) => Uint8Array | number} read
 * @property {(path: string) => string | null} realPath Absolute, with links followed; null if one leads nowhere.
 * @property {(folder: string) => string[]} filesBelow
 * @property {() => string[]} fontFolders
 */

/**
 * @typedef {object} System
 * @property {() => Promise<WebAssembly.Module>} module
 * @property {(name: string) => Uint8Array} asset A file of the package. It may throw Wanted.
 * @property {(near?: string | URL) => Disk} disk `near` is the template's place.
 * @property {(place: string | URL) => string | null} pathOf Its path on that disk; null if it has none.
 * @property {(place: string | URL) => Promise<Uint8Array>} load
 * @property {(address: string) => import("../printing/wire.js").Link} link
 */

export const MISSING = -1;
export const FORBIDDEN = -2;
export const FOLDER = -3;
export const UNREADABLE = -4;

/** Says that some bytes are on their way, and that the work should be done again when they have come. */
export class Wanted {
  /** @param {Promise<unknown>} arrival */
  constructor(arrival) {
    this.arrival = arrival;
  }
}

/** Bytes that are loaded once, when they are first asked for. A load that fails is tried again the next time. */
export class Lazy {
  /** @type {Promise<void> | undefined} */
  #arrival;
  /** @type {Uint8Array | number | undefined} */
  #value;
  #load;

  /** @param {() => Promise<Uint8Array | number>} load It may give one of the faults above. */
  constructor(load) {
    this.#load = load;
  }

  start() {
    return this.#arrival ??= this.#load().then((value) => { this.#value = value; }, (error) => {
      this.#arrival = undefined;
      throw error;
    });
  }

  get() {
    if (this.#value === undefined) throw new Wanted(this.start());
    return this.#value;
  }
}
