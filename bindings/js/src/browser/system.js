import { urlOf } from "../../built/urls.js";
import { Lazy, MISSING } from "../engine/system.js";
import { fault, messageOf } from "../errors.js";

/**
 * Null if the server has no such file.
 * @param {URL} url
 */
async function get(url) {
  try {
    const response = await fetch(url);
    if (response.status === 404) return null;
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return { type: response.headers.get("Content-Type") ?? "", bytes: new Uint8Array(await response.arrayBuffer()) };
  } catch (cause) {
    throw fault(`cannot fetch ${url}: ${messageOf(cause)}`, { cause });
  }
}

/**
 * The server of a one-page application answers every unknown path with its page.
 * @param {URL} url
 */
async function bytesAt(url) {
  const found = await get(url);
  return found && !found.type.startsWith("text/html") ? found.bytes : null;
}

/** @param {string | URL} place */
const absolute = (place) => new URL(place, globalThis.document?.baseURI ?? location.href);

/** @param {string | URL} place */
async function load(place) {
  const bytes = await bytesAt(absolute(place));
  if (!bytes) throw fault(`cannot fetch ${absolute(place)}: the server has no such file`);
  return bytes;
}

/**
 * The template's site, as a disk. No path leads to another site.
 * @param {string | URL} [near]
 * @returns {import("../engine/system.js").Disk}
 */
function site(near = ".") {
  const base = absolute(near);
  /** @type {Map<string, Lazy>} */
  const files = new Map();
  /** @param {string} path */
  const urlAt = (path) => new URL(path.replace(/\/+/g, "/").split("/").map(encodeURIComponent).join("/"), base);
  /** @param {string} path */
  const read = (path) => {
    const url = urlAt(path);
    if (url.pathname === base.pathname) url.search = base.search;
    if (!files.has(url.href)) files.set(url.href, new Lazy(async () => await bytesAt(url) ?? MISSING));
    return /** @type {Lazy} */ (files.get(url.href)).get();
  };
  return {
    read,
    size(path) {
      const bytes = read(path);
      return typeof bytes === "number" ? bytes : bytes.length;
    },
    realPath: (path) => urlAt(path).pathname,
    filesBelow: () => [],
    fontFolders: () => [],
  };
}

/** @type {Map<string, Lazy>} */
const assets = new Map();

/** @param {string} name */
function asset(name) {
  if (!assets.has(name)) assets.set(name, new Lazy(() => load(urlOf(name))));
  return /** @type {Lazy} */ (assets.get(name));
}

/** @type {Promise<WebAssembly.Module> | undefined} */
let module;

async function compileModule() {
  try {
    const [code] = await Promise.all([load(urlOf("library.wasm")), asset("icu-0.bin").start()]);
    return await WebAssembly.compile(code);
  } catch (error) {
    module = undefined;
    throw error;
  }
}

/** @type {import("../engine/system.js").System} */
export const browser = {
  module: () => module ??= compileModule(),
  asset: (name) => /** @type {Uint8Array} */ (asset(name).get()),
  disk: site,
  pathOf: (place) => /^(data|blob):$/.test(absolute(place).protocol) ? null : decodeURIComponent(absolute(place).pathname),
  load,
  link(address) {
    throw fault(`a page cannot reach '${address}'`, { hint: "use usbLink or serialLink, or send the job to 'platen serve'" });
  },
};
