// Stand-ins for a USB printer and a serial port, which refuse what the real ones refuse. Behind both is an emulator.
const wire = async (what, body = "") => new Uint8Array(await (await fetch(`/wire/${what}`, { method: "POST", body })).arrayBuffer());
const demand = (condition, name) => {
  if (!condition) throw new DOMException(name, name);
};
const bulk = (endpointNumber, direction) => ({ endpointNumber, direction, type: "bulk", packetSize: 64 });
const CONFIGURATION = {
  configurationValue: 1,
  interfaces: [
    { interfaceNumber: 0, alternates: [{ alternateSetting: 0, interfaceClass: 8, endpoints: [bulk(5, "out"), bulk(6, "in")] }] },
    {
      interfaceNumber: 1,
      alternates: [
        { alternateSetting: 0, interfaceClass: 7, endpoints: [bulk(1, "out")] },
        { alternateSetting: 1, interfaceClass: 7, endpoints: [bulk(1, "out"), bulk(2, "in")] },
      ],
    },
  ],
};

window.usbDevice = {
  configurations: [CONFIGURATION],
  configuration: null,
  opened: false,
  written: 0,
  unpluggedAfter: Infinity,
  async open() {
    await wire("open");
    this.opened = true;
  },
  async close() {
    [this.opened, this.claimed, this.setting] = [false];
    await wire("close");
  },
  async selectConfiguration(value) {
    demand(this.opened && value === 1, "NotFoundError");
    this.configuration = CONFIGURATION;
  },
  async claimInterface(number) {
    demand(this.opened && this.configuration && number === 1, "SecurityError");
    this.claimed = true;
  },
  async selectAlternateInterface(_, setting) {
    this.setting = setting;
  },
  async transferOut(endpoint, bytes) {
    demand(this.claimed && endpoint === 1, "NotFoundError");
    demand((this.written += bytes.length) < this.unpluggedAfter, "NetworkError");
    await wire("write", bytes);
    return { status: "ok", bytesWritten: bytes.length };
  },
  async transferIn(endpoint) {
    demand(this.claimed && this.setting === 1 && endpoint === 2, "NotFoundError");
    const bytes = await wire("read");
    demand(this.opened, "AbortError");
    return { status: "ok", data: new DataView(bytes.buffer) };
  },
};

// It says XOFF after `holdAfter` bytes, and counts those that come before its XON.
window.serialPort = {
  readable: null,
  writable: null,
  written: 0,
  holdAfter: Infinity,
  whileHeld: null,
  async open(options) {
    demand(!this.readable, "InvalidStateError");
    this.options = options;
    await wire("open");
    let input, isHolding = false;
    this.readable = new ReadableStream({
      start: (controller) => { input = controller; },
      pull: async () => input.enqueue(await wire("read")),
    });
    this.writable = new WritableStream({
      write: async (bytes) => {
        if (isHolding) this.whileHeld += bytes.length;
        if ((this.written += bytes.length) > this.holdAfter && this.whileHeld === null) {
          [isHolding, this.whileHeld] = [true, 0];
          input.enqueue(Uint8Array.of(0x13));
          setTimeout(() => {
            isHolding = false;
            input.enqueue(Uint8Array.of(0x11));
          }, 400);
        }
        await wire("write", bytes);
      },
    });
  },
  async close() {
    demand(!this.readable.locked && !this.writable.locked, "TypeError");
    [this.readable, this.writable] = [null, null];
    await wire("close");
  },
};

Object.defineProperty(navigator, "usb", { value: { requestDevice: async () => window.usbDevice } });
Object.defineProperty(navigator, "serial", { value: { requestPort: async () => window.serialPort } });
