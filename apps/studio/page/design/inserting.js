// Where a new element goes: after the chosen one, or in a free place on a label.

import { baseName, relative, withoutEnding } from '../base/paths.js';
import { view } from '../base/view.js';
import { dataOf } from '../files/listing.js';
import { load } from '../files/store.js';
import { rendering } from '../paper/rendering.js';
import { lineage } from '../text/xml.js';
import { inserting, settingAttributes } from '../text/xml-edits.js';
import { escaped, valueOf, verbatim } from '../text/xml-values.js';
import { choose, chosen } from './choice.js';
import { expressionFor, fieldsIn } from './data-names.js';
import { freePlace } from './free-place.js';
import { written } from './placement.js';

/**
 * @typedef {import('./choice.js').Choice} Choice
 * @typedef {object} Snippet
 * @property {string} markup
 * @property {string} [onLabel] Its markup there, if that differs.
 * @property {number[]} [size] About how wide and high it is on a label, in millimetres. Without it, it is not placed.
 * @property {boolean} [leads] With nothing chosen, it goes first rather than last.
 */

const STACKS = ['receipt', 'label', 'part', 'box'];
const DEFINITIONS = ['font', 'style', 'let'];

/**
 * The element that decides what may stand in this one.
 * @param {XmlElement | undefined} element
 */
const stackOf = (element) => lineage(element).find((it) => !['group', 'else'].includes(it.name));

/**
 * The chosen element, or else the template's root.
 * @returns {Promise<Choice>}
 */
async function anchor() {
  const file = await load(view.template);
  const now = chosen();
  const isInLayout = now && lineage(now.element).some((it) => STACKS.includes(it.name));
  const choice = isInLayout ? now : file.xml.root && { file, element: file.xml.root };
  if (choice && lineage(choice.element).every((it) => it.isWhole)) return choice;
  throw new Error('Mend the tags first, so that it is clear where this goes.');
}

/** @param {XmlElement} element @param {boolean} leads @returns {[XmlElement, 'before' | 'after' | 'inside']} */
function spotFor(element, leads) {
  const first = element.children.find((it) => !DEFINITIONS.includes(it.name));
  if (leads && !element.parent && first) return [first, 'before'];
  if (STACKS.includes(element.name)) return [element, 'inside'];
  let block = lineage(element).find((it) => STACKS.includes((stackOf(it.parent) || it).name)) || element;
  // An <else> must stay next to what it follows.
  const siblings = block.parent ? block.parent.children : [];
  for (const next of siblings.slice(siblings.indexOf(block) + 1)) {
    if (next.name !== 'else') break;
    block = next;
  }
  return [block, 'after'];
}

/** @param {(file: Choice['file']) => Snippet} make */
export async function insert(make) {
  const { file, element } = await anchor();
  const { markup, onLabel, size, leads = false } = make(file);
  const [beside, side] = spotFor(element, leads);
  const stack = stackOf(side === 'inside' ? beside : beside.parent);
  let text = markup;
  if (stack && stack.name === 'label' && size) {
    const [x, y] = freePlace({ file, element: stack }, size).map(written);
    text = (onLabel || markup).replace(/^<\w+/, (tag) => `${tag} x="${x}" y="${y}"`);
  }
  const { edit, start } = inserting(file.xml, beside, side, text);
  file.apply([edit]);
  choose(file, start);
}

/**
 * A path as the value of an attribute.
 * @param {string} from @param {string} name
 */
function pathTo(from, name) {
  const path = relative(from, name);
  return /^\s|^[^/]*:/.test(path) ? `./${path}` : path;
}

/**
 * Declares a font, and sets the chosen element in it.
 * @param {string} name
 */
async function insertFont(name) {
  const { file, element } = await anchor();
  const { xml } = file;
  const root = lineage(element).pop() || element;
  const path = verbatim(pathTo(file.name, name));
  const declared = xml.elements.filter((it) => it.name === 'font');
  const known = declared.find((it) => valueOf(it, 'src') === path);
  const stem = withoutEnding(baseName(name)).toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'font';
  let word = known ? valueOf(known, 'name') : stem;
  const taken = ['mono', 'sans', ...declared.map((it) => valueOf(it, 'name'))];
  for (let number = 2; !known && taken.includes(word); number++) word = `${stem}-${number}`;
  const markup = `<font name="${word}" src="${escaped(path)}"/>`;
  const [first] = root.children;
  const declaring = known ? [] : [inserting(xml, first || root, first ? 'before' : 'inside', markup).edit];
  const user = lineage(element).find((it) => ['text', 'row', 'table', 'td', 'th', 'box'].includes(it.name));
  file.apply([...declaring, ...(user ? settingAttributes(xml, user, { font: word }) : [])]);
  if (user) choose(file, user.start + (known ? 0 : declaring[0].text.length));
}

/** Shows new data on a template that uses none yet, by its first column. */
export async function insertColumn() {
  const usesData = rendering.fields.length > 0 || rendering.diagnostics.some((it) => it.severity === 'error');
  const first = !usesData && (await fieldsIn(dataOf())).find((field) => !['list', 'object'].includes(field.kind));
  if (first) await insert(() => ({ markup: `<text>{{ ${escaped(expressionFor('', first.name), '')} }}</text>`, size: [30, 4] }));
}

/**
 * Puts a picture, a font or a part to use.
 * @param {ListedFile} listed
 */
export function insertFile({ name, kind }) {
  if (kind === 'font') return insertFont(name);
  return insert((file) => {
    const path = pathTo(file.name, name);
    if (kind === 'part' && name === file.name) throw new Error('A part cannot include itself. Choose a place in the template first.');
    if (kind === 'part') return { markup: `<include src="${escaped(path)}"/>` };
    const src = `src="${escaped(verbatim(path))}"`;
    return {
      markup: `<image ${src} height="16mm" align="center" margin-bottom="2mm"/>`,
      onLabel: `<image ${src} width="9mm" height="9mm"/>`,
      size: [9, 9],
      leads: true,
    };
  });
}
