import { connect } from "node:net";
import { fault } from "../errors.js";

/** @param {string} address */
function parse(address) {
  const hint = "the form is tcp://HOST[:PORT], and the options are one-way and pace=BYTES_A_SECOND";
  const url = URL.canParse(address) ? new URL(address) : null;
  if (url?.protocol !== "tcp:" || !url.hostname || url.port === "0" || url.pathname.length > 1 || url.username || url.hash) {
    throw fault(`'${address}' is not the address of a network printer`, { hint });
  }
  for (const [name, value] of url.searchParams) {
    if (!(name === "one-way" ? value === "" : name === "pace" && /^\d+$/.test(value))) {
      throw fault(`'${address}' has an unknown option or value`, { hint });
    }
  }
  return {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || 9100),
    isOneWay: url.searchParams.has("one-way"),
    pace: Number(url.searchParams.get("pace")),
  };
}

/**
 * @param {string} address
 * @returns {import("../printing/wire.js").Link}
 */
export function tcpLink(address) {
  const { host, port, isOneWay, pace } = parse(address);
  return {
    async open(timeoutMs) {
      const socket = connect({ host, port, allowHalfOpen: true, noDelay: true });
      const timer = setTimeout(() => socket.destroy(new Error(`connecting to ${host}, port ${port}, timed out`)), timeoutMs);
      await new Promise((resolve, reject) => { socket.once("connect", resolve).on("error", reject); }).finally(() => clearTimeout(timer));
      const input = socket.iterator({ destroyOnReturn: false });
      return {
        shared: true,
        oneWay: isOneWay,
        pace,
        write: (bytes) => new Promise((resolve, reject) => { socket.write(bytes, (error) => error ? reject(error) : resolve()); }),
        read: async () => (await input.next()).value ?? null,
        end: () => { socket.end(); },
        close: async () => { socket.destroy(); },
      };
    },
  };
}
