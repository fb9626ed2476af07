// Values as a person reads them, and as XML spells them.

import { commonEnds } from './diff.js';

/** @type {Record<string, string>} */
const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': '\'' };

/** @param {string} text @param {string} quote That around the attribute; empty for the content of an element. */
export function escaped(text, quote = '"') {
  const safe = text.replace(/&/g, '&amp;').replace(/</g, '&lt;');
  return quote ? safe.split(quote).join(quote === '"' ? '&quot;' : '&apos;') : safe.replace(/>/g, '&gt;');
}

/**
 * For text that is not the designer's, such as a file's name: braces in it start no expression.
 * @param {string} text
 */
export function verbatim(text) {
  return text.replace(/\{\{/g, '{{ \'{{\' }}');
}

/** For each UTF-16 unit that is shown, how it is spelled. Entities beyond XML's five are shown as they are spelled. */
function spellings(/** @type {string} */ raw) {
  return raw.match(/&(?:amp|lt|gt|quot|apos);|[^]/g) || [];
}

/** @param {string} raw */
export function unescaped(raw) {
  return spellings(raw).map((it) => ENTITIES[it] || it).join('');
}

/**
 * The least change to `raw` that makes it read as `value`.
 * @param {string} raw @param {number} offset Where it stands. @param {string} value @param {string} quote @returns {Edit}
 */
export function respelled(raw, offset, value, quote) {
  const units = spellings(raw);
  const shown = unescaped(raw);
  let [head, tail] = commonEnds(shown, value);
  // Half of an entity such as &euro; must not be left behind.
  for (const match of shown.matchAll(/&#?\w+;/g)) {
    const [from, to] = [Number(match.index), Number(match.index) + match[0].length];
    if (from < head && head < to) head = from;
    if (from < shown.length - tail && shown.length - tail < to) tail = shown.length - to;
  }
  const length = (/** @type {number} */ count) => units.slice(0, count).join('').length;
  const text = escaped(value.slice(head, value.length - tail), quote);
  return { from: offset + length(head), to: offset + length(units.length - tail), text };
}

/** @param {XmlElement} element @param {string} name */
export function attributeOf(element, name) {
  return element.attributes.find((it) => it.name === name);
}

/**
 * Empty if it has none.
 * @param {XmlElement} element @param {string} name
 */
export function valueOf(element, name) {
  const attribute = attributeOf(element, name);
  return attribute ? unescaped(attribute.raw) : '';
}
