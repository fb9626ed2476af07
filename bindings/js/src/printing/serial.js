import { fault } from "../errors.js";
import { checkNames } from "../options.js";

/**
 * What Platen uses of a Web Serial port.
 * @typedef {object} SerialPort
 * @property {(options: {baudRate: number, parity: "none" | "even" | "odd", stopBits: 1 | 2, flowControl: "none" | "hardware"}) => Promise<void>} open
 * @property {() => Promise<void>} close
 * @property {ReadableStream<Uint8Array> | null} readable
 * @property {WritableStream<Uint8Array> | null} writable
 *
 * @typedef {object} SerialOptions
 * @property {number} [baud] 9600 unless given.
 * @property {"none" | "even" | "odd"} [parity]
 * @property {1 | 2} [stop]
 * @property {"xonxoff" | "rtscts" | "none"} [flow]
 * @property {number} [pace] The most bytes a second; 0 for no limit.
 * @property {boolean} [oneWay]
 */

/** Bytes a second for a printer that cannot say stop, as in the native program. */
const PACE_WITHOUT_FLOW_CONTROL = 960;
const LONGEST_CLOSE_MS = 2000;

/**
 * A link to a port from navigator.serial.
 * @param {SerialPort} port
 * @param {SerialOptions} [options]
 * @returns {import("./wire.js").Link}
 */
export function serialLink(port, options = {}) {
  checkNames(options, ["baud", "parity", "stop", "flow", "pace", "oneWay"]);
  const { baud = 9600, parity = "none", stop = 1, flow = "xonxoff", oneWay = false } = options;
  if (!["xonxoff", "rtscts", "none"].includes(flow)) throw fault(`flow is xonxoff, rtscts or none, not '${flow}'`);
  // The port hides how much it holds, and at the line's own rate that is little: XOFF is obeyed in time, and a byte that
  // has been written has all but left.
  const lineRate = Math.floor(baud / (9 + (parity === "none" ? 0 : 1) + stop));
  const pace = options.pace ?? (flow === "none" ? Math.min(lineRate, PACE_WITHOUT_FLOW_CONTROL) : lineRate);
  return {
    async open() {
      await port.open({ baudRate: baud, parity, stopBits: stop, flowControl: flow === "rtscts" ? "hardware" : "none" });
      if (!port.readable || !port.writable) throw new Error("the serial port has gone");
      const reader = port.readable.getReader();
      const writer = port.writable.getWriter();
      const read = async () => {
        const { value } = await reader.read();
        if (!value) throw new Error("the serial port has gone");
        return value;
      };
      return {
        pace,
        xonxoff: flow === "xonxoff",
        oneWay,
        write: (bytes) => writer.write(bytes),
        read,
        async close() {
          /** @type {ReturnType<typeof setTimeout> | undefined} */
          let timer;
          await reader.cancel().catch(() => {});
          // Closing waits until the port has sent all, which a stalled printer never lets it.
          const flushed = writer.close().catch(() => {});
          await Promise.race([flushed, new Promise((resolve) => { timer = setTimeout(resolve, LONGEST_CLOSE_MS); })]);
          clearTimeout(timer);
          writer.abort().catch(() => {});
          reader.releaseLock();
          writer.releaseLock();
          await port.close();
        },
      };
    },
  };
}
