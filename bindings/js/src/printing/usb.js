import { checkNames } from "../options.js";

/**
 * What Platen uses of a WebUSB device.
 * @typedef {{endpointNumber: number, direction: string, type: string, packetSize: number}} UsbEndpoint
 * @typedef {{alternateSetting: number, interfaceClass: number, endpoints: UsbEndpoint[]}} UsbAlternate
 * @typedef {object} UsbDevice
 * @property {{interfaces: {interfaceNumber: number, alternates: UsbAlternate[]}[]} | null} [configuration]
 * @property {{configurationValue: number}[]} configurations
 * @property {() => Promise<void>} open
 * @property {() => Promise<void>} close
 * @property {(value: number) => Promise<void>} selectConfiguration
 * @property {(number: number) => Promise<void>} claimInterface
 * @property {(number: number, setting: number) => Promise<void>} selectAlternateInterface
 * @property {(endpoint: number, bytes: Uint8Array<ArrayBuffer>) => Promise<{status?: string, bytesWritten: number}>} transferOut
 * @property {(endpoint: number, length: number) => Promise<{status?: string, data?: DataView}>} transferIn
 */

const PRINTER_CLASS = 7;
const VENDOR_CLASS = 0xFF;

/**
 * A printer's interface before a maker's own, and then one that can answer before one that cannot.
 * @param {UsbDevice} device
 */
function bestInterface(device) {
  const found = (device.configuration?.interfaces ?? []).flatMap(({ interfaceNumber, alternates }) => alternates.flatMap((alternate) => {
    /** @param {string} direction */
    const bulk = (direction) => alternate.endpoints.find((it) => it.type === "bulk" && it.direction === direction);
    const [output, input] = [bulk("out"), bulk("in")];
    if (!output || ![PRINTER_CLASS, VENDOR_CLASS].includes(alternate.interfaceClass)) return [];
    return [{ interfaceNumber, alternate, output, input, rank: (alternate.interfaceClass === PRINTER_CLASS ? 2 : 0) + (input ? 1 : 0) }];
  }));
  if (found.length === 0) throw new Error("the USB device has no printer's interface");
  return found.reduce((best, other) => other.rank > best.rank ? other : best);
}

/**
 * @param {UsbDevice} device
 * @param {boolean} isOneWay
 * @returns {Promise<import("./wire.js").Connection>}
 */
async function claim(device, isOneWay) {
  if (!device.configuration) await device.selectConfiguration(device.configurations[0].configurationValue);
  const { interfaceNumber, alternate, output, input } = bestInterface(device);
  await device.claimInterface(interfaceNumber);
  if (alternate.alternateSetting !== 0) await device.selectAlternateInterface(interfaceNumber, alternate.alternateSetting);
  return {
    async write(bytes) {
      for (let rest = bytes; rest.length > 0;) {
        const { status, bytesWritten } = await device.transferOut(output.endpointNumber, rest);
        if (status !== "ok" || bytesWritten === 0) throw new Error(`a USB transfer ended with '${status}'`);
        rest = rest.subarray(bytesWritten);
      }
    },
    // A read that fails means that the printer gives no answers. If it has gone, the next write says so.
    read: isOneWay || !input ? undefined : async () => {
      const { status, data } = await device.transferIn(input.endpointNumber, input.packetSize).catch(() => ({ status: "", data: undefined }));
      if (status !== "ok") return null;
      return data ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : new Uint8Array();
    },
    close: () => device.close(),
  };
}

/**
 * A link to a device from navigator.usb.
 * @param {UsbDevice} device
 * @param {{oneWay?: boolean}} [options]
 * @returns {import("./wire.js").Link}
 */
export function usbLink(device, options = {}) {
  checkNames(options, ["oneWay"]);
  return {
    async open() {
      await device.open();
      try {
        return await claim(device, options.oneWay ?? false);
      } catch (error) {
        await device.close().catch(() => {});
        throw error;
      }
    },
  };
}
