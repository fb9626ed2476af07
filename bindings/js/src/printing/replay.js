// The rules for identification, status and delivery are the native program's own code, which waits by blocking. A page
// cannot block, and WebAssembly cannot be suspended in Node.js 20. So the code is replayed. It learns of the world only
// through the calls below, each of whose answers is logged. When an answer is not there yet, the code is told that the
// link is lost, and unwinds; its result is thrown away, the wait is made in JavaScript, and the code starts again. It
// gets the logged answers up to that point, with nothing sent twice, and goes on from there.
//
// Its clock counts only those waits, so it reads the same in every replay. A short wait is stretched until something
// happens, and a long job is replayed less often, so that the cost stays a small share of the time.
import { run } from "../engine/runtime.js";
import { pause } from "./wire.js";

/** @import {Engine} from "../engine/engine.js" */
/** @typedef {{jobBytes: number, sentBytes: number, confirmedBytes: number}} Progress */

const LOST = -1;
/** As PLATEN_LINK_IS_SHARED and the rest. */
const [IS_SHARED, HAS_CLOSED, UNSENT, HELD_BACK, FINISH, OBEY_XOFF, PASS_XOFF, FORGET_XOFF] = Array(8).keys();
const LONGEST_STRETCH_MS = 100;
/** Two replays in a row that take longer than this are followed by a rest of some times their length. */
const QUICK_REPLAY_MS = 25;
const REST = 3;

/** One piece of work with a printer. */
export class Replay {
  /** The clock, in milliseconds. The code takes 0 to mean never. */
  now = 1000;
  /** @type {Progress | undefined} */
  latest;

  /** @type {(number | Uint8Array)[]} */
  #log = [];
  #place = 0;
  /** @type {{milliseconds: number, isOver: () => boolean} | undefined} The wait at which this replay was broken off. */
  #wait;
  #wire;
  #isCancelled;

  /**
   * @param {import("./wire.js").Wire} wire
   * @param {() => boolean} [isCancelled]
   */
  constructor(wire, isCancelled = () => false) {
    this.#wire = wire;
    this.#isCancelled = isCancelled;
  }

  /**
   * Runs `work` once. After `finish`, this gives its result again without touching the link.
   * @template T
   * @param {Engine} engine
   * @param {() => T} work
   */
  once(engine, work) {
    this.now = 1000;
    this.#place = 0;
    this.#wait = undefined;
    const outer = engine.replay;  // A job's target may have to be identified again, from its own log.
    engine.replay = this;
    try {
      return work();
    } finally {
      engine.replay = outer;
    }
  }

  /**
   * Runs `work` until it gets to its end. It must free what it makes, since it is not told which time is the last.
   * @template T
   * @param {(engine: Engine) => T} work
   * @param {() => void} [between] Is called after each replay.
   */
  async finish(work, between = () => {}) {
    for (let cost = 0; ;) {
      const costBefore = cost;
      const result = await run((engine) => {
        const start = performance.now();
        const value = this.once(engine, () => work(engine));
        cost = performance.now() - start;
        return value;
      });
      between();
      if (!this.#wait) return result;
      this.#log.push(await this.#makeWait(this.#wait, Math.min(cost, costBefore)));
    }
  }

  /**
   * Gives how long it took.
   * @param {{milliseconds: number, isOver: () => boolean}} wait
   * @param {number} cost
   */
  async #makeWait({ milliseconds, isOver }, cost) {
    const wire = this.#wire;
    const start = performance.now();
    const hadBytes = wire.heldBack + wire.underWay > 0;
    const hadRoom = wire.hasRoom;
    const wasAtEnd = wire.isAtEnd;
    const hasMoved = () => wire.isAtEnd !== wasAtEnd || (hadBytes && wire.heldBack + wire.underWay === 0) || (!hadRoom && wire.hasRoom);
    if (cost > QUICK_REPLAY_MS) await pause(Math.min(REST * cost, 1000));
    for (;;) {
      const waited = performance.now() - start;
      if (isOver()) return Math.floor(waited);
      const left = (hasMoved() ? milliseconds : Math.max(milliseconds, LONGEST_STRETCH_MS)) - waited;
      if (left <= 0) return Math.ceil(waited);
      /** @type {ReturnType<typeof setTimeout> | undefined} */
      let timer;
      await new Promise((resolve) => {
        wire.onChange = () => resolve(undefined);
        timer = setTimeout(resolve, left);
      });
      clearTimeout(timer);
    }
  }

  /**
   * The logged answer, or else the one that `ask` gives now.
   * @template {number | Uint8Array} T
   * @param {() => T} ask
   * @param {T} whileUnwinding
   */
  #answer(ask, whileUnwinding) {
    if (this.#wait) return whileUnwinding;
    if (this.#place === this.#log.length) this.#log.push(ask());
    return /** @type {T} */ (this.#log[this.#place++]);
  }

  /**
   * @param {number} milliseconds
   * @param {() => boolean} isOver
   */
  #waitUntil(milliseconds, isOver) {
    if (milliseconds <= 0) return;
    if (this.#place === this.#log.length && !isOver()) this.#wait ??= { milliseconds, isOver };
    this.now += this.#answer(() => 0, Math.ceil(milliseconds));
  }

  /**
   * @param {() => Uint8Array} bytes
   * @param {number} milliseconds
   */
  write(bytes, milliseconds) {
    const wire = this.#wire;
    this.#waitUntil(milliseconds, () => wire.hasRoom || wire.isLost);
    return this.#answer(() => wire.isLost ? LOST : wire.hasRoom ? wire.put(bytes()) : 0, LOST);
  }

  /**
   * A printer's last words are read before its going is reported.
   * @param {number} most
   * @param {number} milliseconds
   * @returns {Uint8Array | number}
   */
  read(most, milliseconds) {
    const wire = this.#wire;
    this.#waitUntil(milliseconds, () => wire.hasInput || wire.isLost || (wire.isAtEnd && !!wire.connection.shared));
    return this.#answer(/** @returns {Uint8Array | number} */ () => wire.hasInput ? wire.take(most) : wire.isLost ? LOST : 0, LOST);
  }

  /** @param {number} milliseconds */
  sleep(milliseconds) {
    this.#waitUntil(milliseconds, () => false);
  }

  /** @param {number} request */
  control(request) {
    const wire = this.#wire;
    return this.#answer(() => {
      switch (request) {
        case IS_SHARED: return Number(!!wire.connection.shared);
        case HAS_CLOSED: return Number((wire.isAtEnd && !wire.hasInput) || (wire.isLost && !!wire.connection.oneWay));
        case UNSENT: return wire.heldBack + wire.underWay;
        case HELD_BACK: return wire.heldBack;
        case FINISH: wire.end(); break;
        case OBEY_XOFF: wire.passesHolds = false; break;
        case PASS_XOFF: wire.passesHolds = true; break;
        case FORGET_XOFF:
          wire.isHeld = false;
          wire.resume();
      }
      return 0;
    }, /** @type {number} */ (0));
  }

  /**
   * @param {number} sentBytes
   * @param {number} confirmedBytes
   * @param {number} jobBytes
   */
  progress(sentBytes, confirmedBytes, jobBytes) {
    return this.#answer(() => {
      this.latest = { jobBytes, sentBytes, confirmedBytes };
      return Number(this.#isCancelled());
    }, 1);
  }
}
