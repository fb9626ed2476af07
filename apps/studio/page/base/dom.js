// Text goes into the page only as text nodes: nothing here or elsewhere parses HTML.

/** @param {string} id @returns {HTMLInputElement} */
export function byId(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {...(Node|string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * Replaces the children of `parent` unless `key` is as it was last time, so that a button stays under the pointer
 * that is pressing it.
 * @param {HTMLElement} parent @param {unknown} key @param {() => Node[]} make
 */
export function fill(parent, key, make) {
  const text = JSON.stringify(key);
  if (filled.get(parent) === text) return;
  filled.set(parent, text);
  parent.replaceChildren(...make());
}

/** @type {WeakMap<HTMLElement, string>} */
const filled = new WeakMap();

/** @param {HTMLElement} select @param {string[][]} options Values and their labels. @param {string} value */
export function fillSelect(select, options, value) {
  fill(select, options, () => options.map(([each, label]) => new Option(label, each)));
  /** @type {HTMLSelectElement} */ (select).value = value;
}

/** @param {string} base64 */
export function bytesOf(base64) {
  return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
}

/** @param {string} name @param {string} base64 */
export function download(name, base64) {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytesOf(base64)]));
  link.click();
  URL.revokeObjectURL(link.href);
}
