/**
 * A fault or a doubt in a template, its data or a printer.
 * @typedef {object} Diagnostic
 * @property {"error" | "warning"} severity
 * @property {string} message
 * @property {string} file Empty when no file is at fault.
 * @property {number} line From 1; 0 when there is none.
 * @property {number} column From 1, in characters.
 * @property {number} length
 * @property {string[]} hints
 * @property {string} record Such as "record 3 (<data>:4)" when the data has many; otherwise empty.
 * @property {string} text All of it, as the command line shows it.
 */

/**
 * @typedef {{bytes: number, records: number, lastRecord: number}} Extent
 *
 * What became of a job.
 * @typedef {object} Outcome
 * @property {"printed" | "taken-in" | "sent" | "empty" | "not-sent" | "unknown"} outcome Only after "not-sent" is it
 *   safe to try again without a look at the paper.
 * @property {string} summary The same in a sentence.
 * @property {string | null} target The model's id.
 * @property {string | null} trouble Such as "unreachable", "not-ready" or "timed-out".
 * @property {string[]} conditions Such as "paper-out" or "paper-low".
 * @property {Extent} job
 * @property {Extent} sent
 * @property {Extent} confirmed
 * @property {Diagnostic[]} warnings
 */

/** Its message is the diagnostics, as the command line shows them. */
export class PlatenError extends Error {
  /**
   * @param {Diagnostic[]} diagnostics
   * @param {ErrorOptions} [options]
   */
  constructor(diagnostics, options) {
    super(diagnostics.map((it) => it.text).join("").trimEnd(), options);
    this.name = "PlatenError";
    this.diagnostics = diagnostics;
  }
}

/** Trouble with a printer or the link to it. */
export class PrintError extends PlatenError {
  /**
   * @param {Diagnostic[]} diagnostics
   * @param {Outcome} report
   * @param {ErrorOptions} [options]
   */
  constructor(diagnostics, report, options) {
    super(diagnostics, options);
    this.name = "PrintError";
    this.report = report;
  }
}

/**
 * An error that is found on this side of the compiler.
 * @param {string} message
 * @param {{hint?: string, cause?: unknown}} [more]
 */
export function fault(message, { hint, cause } = {}) {
  const text = `platen: error: ${message}\n${hint ? `  hint: ${hint}\n` : ""}`;
  const hints = hint ? [hint] : [];
  return new PlatenError([{ severity: "error", message, file: "", line: 0, column: 0, length: 0, hints, record: "", text }],
    cause === undefined ? {} : { cause });
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message || error.name : String(error);
}
