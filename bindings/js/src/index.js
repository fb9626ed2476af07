export { PlatenError, PrintError } from "./errors.js";
export { Printer } from "./printing/printer.js";
export { serialLink } from "./printing/serial.js";
export { usbLink } from "./printing/usb.js";
export { targets } from "./targets.js";
export { loadTemplate, Template } from "./template.js";

/**
 * @typedef {import("./data.js").Data} Data
 * @typedef {import("./errors.js").Diagnostic} Diagnostic
 * @typedef {import("./errors.js").Outcome} Outcome
 * @typedef {import("./options.js").CompileOptions} CompileOptions
 * @typedef {import("./printing/printer.js").PrinterOptions} PrinterOptions
 * @typedef {import("./printing/printer.js").PrintOptions} PrintOptions
 * @typedef {import("./printing/printer.js").Status} Status
 * @typedef {import("./printing/wire.js").Connection} Connection
 * @typedef {import("./printing/wire.js").Link} Link
 * @typedef {import("./targets.js").Target} Target
 * @typedef {import("./template.js").Preview} Preview
 * @typedef {import("./template.js").Program} Program
 * @typedef {import("./workspace.js").LoadOptions} LoadOptions
 */
