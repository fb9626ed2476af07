// Changes to a template that touch only the characters that they must.

import { attributeOf, escaped, respelled, unescaped } from './xml-values.js';

/** @typedef {import('./xml.js').Xml} Xml */

/**
 * An empty value removes the attribute.
 * @param {Xml} xml @param {XmlElement} element @param {Record<string, string>} values @returns {Edit[]}
 */
export function settingAttributes(xml, element, values) {
  let added = '';
  /** @type {Edit[]} */
  const edits = [];
  for (const [name, value] of Object.entries(values)) {
    const old = attributeOf(element, name);
    if (old && value) edits.push(respelled(old.raw, old.valueStart, value, old.quote));
    else if (old) edits.push({ from: xml.text.slice(0, old.start).trimEnd().length, to: old.valueEnd + 1, text: '' });
    else if (value) added += ` ${name}="${escaped(value)}"`;
  }
  return added ? [...edits, { from: element.attributesEnd, to: element.attributesEnd, text: added }] : edits;
}

/**
 * The words of an element, without the lines that indent them; nothing if it holds more than words.
 * @param {Xml} xml @param {XmlElement} element
 */
export function wordsOf(xml, element) {
  const content = xml.text.slice(element.contentStart, element.contentEnd);
  if (content.includes('<')) return undefined;
  const before = content.length - content.replace(/^\s*\n\s*/, '').length;
  const raw = content.slice(before).replace(/\n[ \t]*$/, '');
  return { raw, start: element.contentStart + before, text: unescaped(raw) };
}

/** @param {Xml} xml @param {XmlElement} element @param {string} text @returns {Edit[]} */
export function settingWords(xml, element, text) {
  const words = wordsOf(xml, element);
  if (!words) return [];
  if (element.contentEnd < element.end) return [respelled(words.raw, words.start, text, '')];
  return [{ from: element.attributesEnd, to: element.end, text: `>${escaped(text, '')}</${element.name}>` }];
}

/**
 * The white space before it on its line; nothing if it does not start the line.
 * @param {Xml} xml @param {number} offset
 */
function indentAt(xml, offset) {
  const before = xml.text.slice(xml.text.lastIndexOf('\n', offset - 1) + 1, offset);
  return before.trim() ? undefined : before;
}

/**
 * Puts `markup`, which is indented by two spaces a level, beside `anchor` or last inside it, indented as the file is.
 * @param {Xml} xml @param {XmlElement} anchor @param {'before' | 'after' | 'inside'} side @param {string} markup
 * @returns {{edit: Edit, start: number}} With where the new element will start.
 */
export function inserting(xml, anchor, side, markup) {
  const last = anchor.children[anchor.children.length - 1];
  if (side === 'inside' && last) return inserting(xml, last, 'after', markup);
  const step = (/^[ \t]+(?=<)/m.exec(xml.text) || ['  '])[0];
  const indent = indentAt(xml, anchor.start);
  const own = (indent || '') + (side === 'inside' ? step : '');
  const text = markup.replace(/\n((?: {2})*)/g, (_, spaces) => `\n${own}${step.repeat(spaces.length / 2)}`);
  const gap = indent === undefined && side !== 'inside' ? '' : `\n${own}`;
  /** @type {(from: number, to: number, before: string, after: string) => {edit: Edit, start: number}} */
  const put = (from, to, before, after) => ({ edit: { from, to, text: before + text + after }, start: from + before.length });
  if (side === 'before') return put(anchor.start, anchor.start, '', gap);
  if (side === 'after') return put(anchor.end, anchor.end, gap, '');
  const closing = `\n${indent || ''}`;
  if (anchor.contentEnd === anchor.end) return put(anchor.attributesEnd, anchor.end, `>${gap}`, `${closing}</${anchor.name}>`);
  return put(xml.text.slice(0, anchor.contentEnd).trimEnd().length, anchor.contentEnd, gap, closing);
}

/**
 * With its line, if it has that to itself.
 * @param {Xml} xml @param {XmlElement} element @returns {Edit}
 */
export function removing(xml, element) {
  const indent = indentAt(xml, element.start);
  const rest = /^[ \t]*\n/.exec(xml.text.slice(element.end));
  if (indent === undefined || !rest) return { from: element.start, to: element.end, text: '' };
  return { from: element.start - indent.length, to: element.end + rest[0].length, text: '' };
}

/** @param {Xml} xml @param {XmlElement} element @returns {Edit} The copy ends it. */
export function repeating(xml, element) {
  const indent = indentAt(xml, element.start);
  const text = (indent === undefined ? '' : `\n${indent}`) + xml.text.slice(element.start, element.end);
  return { from: element.end, to: element.end, text };
}

/** @param {Xml} xml @param {XmlElement} one @param {XmlElement} other @returns {Edit[]} */
export function swapping(xml, one, other) {
  return [[one, other], [other, one]].map(([at, by]) => ({ from: at.start, to: at.end, text: xml.text.slice(by.start, by.end) }));
}
