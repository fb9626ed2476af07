import { bytesOf, dataBytes } from "../data.js";
import { succeeded } from "../engine/engine.js";
import { Handle, run, system } from "../engine/runtime.js";
import { fault, messageOf, PlatenError, PrintError } from "../errors.js";
import { camelCased, checkNames, flagsOf, sortOptions } from "../options.js";
import { describe, handleOf, identified } from "../targets.js";
import { sourceOf } from "../template.js";
import { Workspace } from "../workspace.js";
import { Replay } from "./replay.js";
import { Wire } from "./wire.js";

/** @import {Engine} from "../engine/engine.js" */
/** @import {Diagnostic, Outcome} from "../errors.js" */
/** @import {Target} from "../targets.js" */

/**
 * @typedef {object} PrinterOptions
 * @property {string | Target} [target] The printer's model. Without it, the printer is asked.
 * @property {string | number} [paper]
 * @property {string} [language] The language in which it is asked; a label printer needs this or a `target`.
 * @property {number} [timeout] Seconds to wait to connect, for one's turn, and for a printer that makes no progress.
 * @property {number} [replyTimeout] Seconds to wait for an answer.
 *
 * @typedef {object} PrintOptions
 * @property {boolean} [noStatus]
 * @property {boolean} [anyLabel]
 * @property {boolean} [requireConfirmation]
 * @property {AbortSignal} [signal] Ends the job after the command in hand.
 * @property {(progress: import("./replay.js").Progress) => void} [onProgress]
 *
 * @typedef {object} Status
 * @property {boolean} answered
 * @property {string[]} conditions Such as "paper-low".
 * @property {string | null} problem What would stop a job.
 */

const FLAGS = { noStatus: 0x100, anyLabel: 0x200, requireConfirmation: 0x800 };
const PRINT_OPTIONS = [...Object.keys(FLAGS), "signal", "onProgress"];

/**
 * @param {string} trouble
 * @param {Diagnostic[]} diagnostics
 * @param {unknown} [cause]
 */
function notSent(trouble, diagnostics, cause) {
  const none = { bytes: 0, records: 0, lastRecord: 0 };
  const summary = diagnostics.find((it) => it.severity === "error")?.message ?? "";
  return new PrintError(diagnostics,
    { outcome: "not-sent", summary, target: null, trouble, conditions: [], job: none, sent: none, confirmed: none, warnings: [] },
    cause === undefined ? {} : { cause });
}

/**
 * @param {string} name
 * @param {number} seconds
 */
function millisecondsOf(name, seconds) {
  if (!(seconds >= 0.001 && seconds <= 86_400)) throw fault(`${name} is in seconds, from 0.001 to 86400, not ${seconds}`);
  return Math.round(seconds * 1000);
}

/** A printer at the other end of a link. Each call connects and disconnects, and calls take turns. */
export class Printer {
  #link;
  #options;
  #stall;
  #reply;
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();

  /**
   * @param {string | import("./wire.js").Link} link In Node.js, "tcp://HOST[:PORT]"; in a browser, a usbLink or a serialLink.
   * @param {PrinterOptions} [options]
   */
  constructor(link, options = {}) {
    checkNames(options, ["target", "paper", "language", "timeout", "replyTimeout"]);
    this.#link = typeof link === "string" ? system.link(link) : link;
    if (typeof this.#link?.open !== "function") throw fault("a printer needs an address or a link");
    this.#options = { ...options, paper: String(options.paper ?? "") };
    this.#stall = millisecondsOf("timeout", options.timeout ?? 15);
    this.#reply = millisecondsOf("replyTimeout", options.replyTimeout ?? 1.5);
  }

  /**
   * Asks the printer what it is.
   * @returns {Promise<Target>}
   */
  identify() {
    return this.#inTurn(async (connect) => {
      const { handle } = await this.#identify(await connect(), new Workspace(), this.#options.paper);
      const target = await run((engine) => describe(engine, handle));
      identified.set(target, handle);
      return target;
    });
  }

  /** @returns {Promise<Status>} */
  status() {
    return this.#inTurn(async (connect, keep) => {
      const { handle } = await this.#model(connect, keep, keep(new Workspace()), this.#options.paper);
      const wire = await connect();
      const result = await new Replay(wire).finish((engine) =>
        this.#withPrinter(engine, wire, (printer) => engine.reported("printer_status", printer, handle.in(engine))));
      if (!result.ok) throw notSent("link-lost", result.diagnostics, wire.failure);
      return result.value;
    });
  }

  /**
   * Compiles every record, checks the printer's status, sends the job once, and waits for it.
   * @param {import("../template.js").Template} template
   * @param {import("../data.js").Data} data
   * @param {import("../options.js").CompileOptions & PrintOptions} [options]
   * @returns {Promise<Outcome>}
   */
  async print(template, data, options = {}) {
    const source = sourceOf(template);
    const sorted = sortOptions(options, PRINT_OPTIONS);
    const bytes = dataBytes(data);
    return this.#print(source.workspace, sorted.paper || this.#options.paper, options,
      (engine, target) => engine.reported("job_compile", ...source.argumentsFor(engine, bytes, target, sorted)));
  }

  /**
   * The same for finished bytes.
   * @param {Uint8Array | ArrayBuffer} program
   * @param {PrintOptions} [options]
   * @returns {Promise<Outcome>}
   */
  async printBytes(program, options = {}) {
    checkNames(options, PRINT_OPTIONS);
    const bytes = typeof program === "string" ? undefined : bytesOf(program);
    if (!bytes) throw fault("printBytes takes a Uint8Array or an ArrayBuffer");
    return this.#print(null, this.#options.paper, options,
      (engine, target) => engine.reported("job_from_bytes", bytes, bytes.length, target.in(engine)));
  }

  /**
   * @param {Workspace | null} workspace
   * @param {string} paper
   * @param {PrintOptions} options
   * @param {(engine: Engine, target: Handle) => ReturnType<Engine["reported"]>} makeJob
   */
  #print(workspace, paper, options, makeJob) {
    const flags = flagsOf(options, FLAGS);
    if (options.noStatus && this.#options.target === undefined) throw fault("noStatus needs a printer with a target");
    return this.#inTurn(async (connect, keep) => {
      if (options.signal?.aborted) throw notSent("cancelled", fault("the job was cancelled").diagnostics, options.signal.reason);
      const model = await this.#model(connect, keep, workspace ?? keep(new Workspace()), paper);
      /** @type {Diagnostic[]} */
      let warnings = [];
      const job = keep(new Handle("job", (engine) => {
        const made = succeeded(makeJob(engine, model.handle));
        warnings = [...model.warnings, ...made.diagnostics];
        return made.pointer;
      }));
      await run((engine) => job.in(engine));
      return this.#deliver(await connect(), job, flags, options, warnings);
    });
  }

  /**
   * What `onProgress` throws ends the job as a signal would, and is the error's cause.
   * @param {Wire} wire
   * @param {Handle} job
   * @param {number} flags
   * @param {PrintOptions} options
   * @param {Diagnostic[]} warnings
   */
  async #deliver(wire, job, flags, { signal, onProgress }, warnings) {
    /** @type {unknown[]} */
    const thrown = [];
    const replay = new Replay(wire, () => thrown.length > 0 || !!signal?.aborted);
    const result = await replay.finish(
      (engine) => this.#withPrinter(engine, wire, (printer) => engine.take(engine.call("js_print", printer, job.in(engine), flags))),
      () => {
        try {
          if (replay.latest && thrown.length === 0) onProgress?.(replay.latest);
        } catch (error) {
          thrown.push(error);
        }
      });
    if (!result.value) throw new PlatenError(result.diagnostics);
    const { outcome, summary, target, trouble, conditions } = result.value;
    const diagnostics = [...warnings, ...result.diagnostics];
    /** @type {Outcome} */
    const report = {
      outcome, summary, target, trouble, conditions,
      job: camelCased(result.value.job), sent: camelCased(result.value.sent), confirmed: camelCased(result.value.confirmed),
      warnings: diagnostics.filter((it) => it.severity === "warning"),
    };
    if (!result.ok) throw new PrintError(diagnostics, report, { cause: thrown[0] ?? wire.failure ?? signal?.reason });
    return report;
  }

  /**
   * @param {() => Promise<Wire>} connect
   * @param {(handle: Handle) => Handle} keep
   * @param {Workspace} workspace
   * @param {string} paper
   */
  async #model(connect, keep, workspace, paper) {
    const { target } = this.#options;
    if (target === undefined) {
      const found = await this.#identify(await connect(), workspace, paper);
      keep(found.handle);
      return found;
    }
    const handle = handleOf(workspace, target, paper);
    await run((engine) => handle.in(engine));
    return { handle, warnings: [] };
  }

  /**
   * @param {Wire} wire
   * @param {Workspace} workspace
   * @param {string} paper
   */
  async #identify(wire, workspace, paper) {
    const replay = new Replay(wire);
    /** @param {Engine} engine */
    const ask = (engine) => this.#withPrinter(engine, wire,
      (printer) => engine.reported("printer_identify", printer, workspace.enter(engine), this.#options.language ?? null, paper));
    const result = await replay.finish((engine) => {
      const found = ask(engine);
      engine.call("target_free", found.pointer);
      return found;
    });
    if (!result.ok) throw notSent("unidentified", result.diagnostics, wire.failure);
    return { handle: new Handle("target", (engine) => succeeded(replay.once(engine, () => ask(engine))).pointer), warnings: result.diagnostics };
  }

  /**
   * @template T
   * @param {Engine} engine
   * @param {Wire} wire
   * @param {(printer: number) => T} work
   */
  #withPrinter(engine, wire, work) {
    const { read, oneWay } = wire.connection;
    const { pointer } = succeeded(engine.reported("js_open", Number(!!read && !oneWay), this.#stall, this.#reply));
    const result = work(pointer);
    engine.call("printer_free", pointer);
    return result;
  }

  /**
   * Does `work` after the calls before it. Then it frees all that `work` gave to `keep`, and closes the connection.
   * @template T
   * @param {(connect: () => Promise<Wire>, keep: <Kept extends {free(): void}>(kept: Kept) => Kept) => Promise<T>} work
   */
  #inTurn(work) {
    /** @type {Wire | undefined} */
    let wire;
    /** @type {{free(): void}[]} */
    const kept = [];
    const connect = async () => {
      try {
        return wire ??= new Wire(await this.#link.open(this.#stall));
      } catch (cause) {
        throw notSent("unreachable", fault(`cannot reach the printer: ${messageOf(cause)}`).diagnostics, cause);
      }
    };
    const done = this.#last.then(() => work(connect, (it) => {
      kept.push(it);
      return it;
    })).finally(async () => {
      for (const it of kept) it.free();
      // The outcome is known by now, and a failure to close must not hide it.
      await wire?.close().catch(() => {});
    });
    this.#last = done.catch(() => {});
    return done;
  }
}
