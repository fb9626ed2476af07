/**
 * An open way to a printer.
 * @typedef {object} Connection
 * @property {(bytes: Uint8Array<ArrayBuffer>) => Promise<void>} write Settles when they have left.
 * @property {() => Promise<Uint8Array | null>} [read] The next bytes from the printer, or null when no more can come.
 *   A one-way link has no `read`.
 * @property {boolean} [oneWay] Nothing is asked, and `read` serves only to hear XOFF and the end.
 * @property {() => void} [end] Ends our side.
 * @property {() => Promise<void>} close Also ends any write or read that is under way.
 * @property {boolean} [shared] It takes bytes even while the printer serves another sender, as a network does.
 * @property {boolean} [xonxoff] The printer holds data back with XOFF.
 * @property {number} [pace] The most bytes a second.
 *
 * @typedef {{open(timeoutMs: number): Promise<Connection>}} Link
 */

const XON = 0x11;
const XOFF = 0x13;
const LARGEST_BURST = 4096;
const LARGEST_QUEUE = 32 << 10;
const LARGEST_INBOX = 1 << 20;
/** Timers are too coarse for shorter bursts. */
const BURSTS_A_SECOND = 100;

/** @param {number} milliseconds */
export const pause = (milliseconds) => new Promise((resolve) => { setTimeout(resolve, milliseconds); });

/** Makes a Connection answer at once: it has a queue, which it sends at the link's pace, and an inbox. */
export class Wire {
  /** Bytes in the queue, and those that are being written. */
  heldBack = 0;
  underWay = 0;
  /** @type {unknown} Why the link was lost. */
  failure;
  isLost = false;
  /** Nothing more can arrive. */
  isAtEnd = false;
  isHeld = false;
  passesHolds = false;
  /** Is called when any of the above may have changed. */
  onChange = () => {};

  /** @type {{bytes: Uint8Array, passes: boolean}[]} */
  #queue = [];
  /** @type {number[]} */
  #inbox = [];
  #isSending = false;
  #isEnding = false;
  #isClosed = false;
  #nextWrite = 0;
  #burst;
  #capacity;

  /** @param {Connection} connection */
  constructor(connection) {
    this.connection = connection;
    const { pace } = connection;
    this.#burst = pace ? Math.min(Math.ceil(pace / BURSTS_A_SECOND), LARGEST_BURST) : LARGEST_BURST;
    // A status query waits behind the queue, so that holds a quarter of a second.
    this.#capacity = pace ? Math.min(Math.ceil(pace / 4), LARGEST_QUEUE) : LARGEST_QUEUE;
    this.#listen().catch((error) => this.#lose(error));
  }

  get hasInput() {
    return this.#inbox.length > 0;
  }

  get hasRoom() {
    return this.heldBack <= this.#capacity / 2;
  }

  /**
   * Queues as many of the bytes as fit, and gives their number.
   * @param {Uint8Array} bytes
   */
  put(bytes) {
    const taken = bytes.slice(0, this.#capacity - this.heldBack);
    if (taken.length > 0) this.#queue.push({ bytes: taken, passes: this.passesHolds });
    this.heldBack += taken.length;
    this.resume();
    return taken.length;
  }

  /** @param {number} most */
  take(most) {
    return Uint8Array.from(this.#inbox.splice(0, most));
  }

  end() {
    this.#isEnding = true;
    this.resume();
  }

  /** What is still in the queue is dropped. */
  async close() {
    this.#isClosed = true;
    await this.connection.close();
  }

  /** Goes on sending, if it can. */
  resume() {
    if (this.#isSending) return;
    this.#isSending = true;
    this.#send().catch((error) => this.#lose(error));
  }

  async #send() {
    for (;;) {
      const early = this.#nextWrite - performance.now();
      if (early > 0) await pause(early);
      const [first] = this.#queue;
      if (this.#isClosed || !first || (this.isHeld && !first.passes)) break;
      const burst = first.bytes.slice(0, this.#burst);
      first.bytes = first.bytes.subarray(burst.length);
      if (first.bytes.length === 0) this.#queue.shift();
      this.heldBack -= burst.length;
      this.underWay = burst.length;
      this.#charge(burst.length);
      await this.connection.write(burst);
      this.underWay = 0;
      this.onChange();
    }
    this.#isSending = false;
    if (this.#isEnding && this.#queue.length === 0 && !this.#isClosed) this.connection.end?.();
  }

  /**
   * Time lost to a late timer is made good, but only by one burst.
   * @param {number} bytes
   */
  #charge(bytes) {
    if (!this.connection.pace) return;
    const time = 1000 * bytes / this.connection.pace;
    this.#nextWrite = Math.max(this.#nextWrite, performance.now() - time) + time;
  }

  async #listen() {
    while (this.connection.read && !this.#isClosed && !this.isAtEnd) {
      const bytes = await this.connection.read();
      this.isAtEnd = bytes === null;
      for (const byte of bytes ?? []) {
        if (this.connection.xonxoff && (byte === XON || byte === XOFF)) this.isHeld = byte === XOFF;
        if (this.#inbox.length < LARGEST_INBOX && !this.connection.oneWay) this.#inbox.push(byte);
      }
      if (!this.isHeld && this.heldBack > 0) this.resume();
      this.onChange();
      // A device that answers at once, and with nothing, must not keep timers from running.
      if (bytes?.length === 0 || this.#inbox.length >= LARGEST_INBOX) await pause(10);
    }
  }

  /** @param {unknown} error */
  #lose(error) {
    if (this.#isClosed) return;
    this.failure ??= error;
    this.isLost = true;
    this.onChange();
  }
}
