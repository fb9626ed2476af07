// Where the elements and attributes of a template stand. The browser's parser keeps no positions, and gives up on the
// half-typed text that an editor mostly holds. Whether the text is right is for the server to say.

import { origins } from './diff.js';

const ATTRIBUTE = /([^\s=<>/]+)\s*=\s*("[^"]*"|'[^']*')/g;
const TOKEN = new RegExp([
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<[?!][^>]*>/.source,
  /<\/([^\s<>]+)\s*>/.source,
  /<([^\s<>/]+)((?:\s+[^\s=<>/]+\s*=\s*(?:"[^"]*"|'[^']*'))*)(\s*\/?>)?/.source,
].join('|'), 'g');

/** @param {string} text @param {number} offset Where it stands. @returns {XmlAttribute[]} */
function attributesIn(text, offset) {
  return [...text.matchAll(ATTRIBUTE)].map((match) => {
    const [whole, name, quoted] = match;
    const start = offset + Number(match.index);
    const valueEnd = start + whole.length - 1;
    return { name, start, valueStart: valueEnd - quoted.length + 2, valueEnd, raw: quoted.slice(1, -1), quote: quoted[0] };
  });
}

/**
 * In the order of their start tags.
 * @param {string} text
 */
function elementsIn(text) {
  /** @type {XmlElement[]} */
  const elements = [];
  /** @type {XmlElement[]} */
  const open = [];
  for (const match of text.matchAll(TOKEN)) {
    const [whole, closed, name, attributes, ending = ''] = match;
    const [start, end] = [Number(match.index), Number(match.index) + whole.length];
    const depth = closed ? open.map((it) => it.name).lastIndexOf(closed) : -1;
    if (depth >= 0) Object.assign(open.splice(depth)[0], { contentEnd: start, end, isWhole: true });
    if (!name) continue;
    const parent = open[open.length - 1];
    /** @type {XmlElement} */
    const element = {
      name, start, attributesEnd: end - ending.length, contentStart: end, contentEnd: end, end, isWhole: ending.endsWith('/>'),
      attributes: attributesIn(attributes, start + 1 + name.length), parent, children: [],
    };
    elements.push(element);
    if (parent) parent.children.push(element);
    if (ending && !element.isWhole) open.push(element);
  }
  return elements;
}

export class Xml {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    this.elements = elementsIn(text);
    this.lineStarts = [0, ...[...text.matchAll(/\n/g)].map((match) => Number(match.index) + 1)];
    /** @type {WeakMap<Xml, Map<XmlElement, XmlElement>>} */
    this.successors = new WeakMap();
  }

  /** @returns {XmlElement | undefined} */
  get root() {
    return this.elements[0];
  }

  /**
   * Its columns count characters, and offsets count UTF-16 units.
   * @param {Place} place
   */
  offsetOf({ line, column }) {
    const start = this.lineStarts[line - 1];
    return start + [...this.text.slice(start, start + 2 * column)].slice(0, column - 1).join('').length;
  }

  /**
   * The innermost that holds the character there.
   * @param {number} offset
   */
  elementAt(offset) {
    return this.elements.filter((it) => it.start <= offset && offset < it.end).pop();
  }

  /**
   * What `element` of this text has become in a later one; nothing if it is gone.
   * @param {XmlElement} element @param {Xml} later
   */
  successorOf(element, later) {
    if (later === this) return element;
    const known = this.successors.get(later) || this.pairWith(later);
    this.successors.set(later, known);
    return known.get(element);
  }

  /**
   * Elements that are as they were pair up first, and those between them by their names.
   * @param {Xml} later
   */
  pairWith(later) {
    const signs = (/** @type {Xml} */ xml) => xml.elements.map((it) => {
      return xml.text.slice(it.start, it.children.length > 0 ? it.contentStart : it.end);
    });
    const names = (/** @type {XmlElement[]} */ elements) => elements.map((it) => it.name);
    const from = origins(signs(this), signs(later), (hunk) => {
      const [old, changed] = [names(this.elements.slice(hunk.from, hunk.to)), names(later.elements.slice(hunk.start, hunk.end))];
      return origins(old, changed, ({ start, end }) => Array(end - start).fill(-1)).map((index) => (index < 0 ? -1 : hunk.from + index));
    });
    return new Map(later.elements.map((element, index) => [this.elements[from[index]], element]));
  }
}

/**
 * It and the elements around it, from the inside out.
 * @param {XmlElement | undefined} element
 */
export function lineage(element) {
  const all = [];
  for (let each = element; each; each = each.parent) all.push(each);
  return all;
}
