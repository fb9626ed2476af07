// The panel that shows the chosen element.

import { button, iconButton } from '../base/actions.js';
import { byId, element, fill } from '../base/dom.js';
import { on } from '../base/events.js';
import { icon } from '../base/icons.js';
import { relative } from '../base/paths.js';
import { server } from '../base/server.js';
import { allFiles } from '../files/listing.js';
import { files } from '../files/store.js';
import { lineage } from '../text/xml.js';
import { wordsOf } from '../text/xml-edits.js';
import { attributeOf, valueOf } from '../text/xml-values.js';
import { choose, chosen } from './choice.js';
import { duplicate, placeFreely, remove, reorder, siblingOf } from './commands.js';
import { attributeField, toggle, wordsField } from './fields.js';
import { isPlaced } from './placement.js';

/**
 * @typedef {import('./choice.js').Choice} Choice
 * @typedef {import('./fields.js').Control} Control
 */

/** An attribute that is in none of these is the element's own, and stands first. */
const GROUPS = {
  'Place and size': /^(x|y|width|height|rotate)$/,
  Type: /^(font|(min-)?size|color|align|bold.*|italic|underline|strike|invert|line-height|letter-.*|class|features|dir|lang|whitespace)$/,
  'Frame and spacing': /^(border|radius|margin|padding)/,
  'Repeat and condition': /^(for|if)$/,
};
const WITH_WORDS = ['text', 'td', 'th', 'span', 'b', 'i', 'u', 's', 'sup', 'sub', 'qr', 'barcode'];
const WITHOUT_TYPE = ['image', 'qr', 'barcode', 'rule', 'space'];

/**
 * The groups that the user has opened or closed.
 * @type {Map<string, boolean>}
 */
const opened = new Map();
/** @type {Control[]} */
let controls = [];
/** Typing an `x` rearranges the panel, which must wait until the field is left. */
let wasPlaced = false;

/** @param {Choice} choice @param {string} attribute */
function suggestionsFor({ file, element: { name } }, attribute) {
  const declared = (/** @type {string} */ tag) => [...files.values()].filter((it) => it.isXml)
    .flatMap((it) => it.xml.elements).filter((it) => it.name === tag).map((it) => valueOf(it, 'name'));
  const ofSource = { image: 'picture', font: 'font', include: 'part' }[name];
  const kind = attribute.endsWith('src') ? ofSource : { mark: 'picture', messages: 'messages' }[attribute];
  if (attribute === 'font') return ['sans', 'mono', ...declared('font')];
  if (attribute === 'class') return declared('style');
  return allFiles().filter((it) => it.kind === kind).map((it) => relative(file.name, it.name));
}

/** @param {Control} control */
function use(control) {
  controls.push(control);
  return control.node;
}

/** @param {(choice: Choice) => string | void} command */
const onChosen = (command) => () => {
  const choice = chosen();
  return choice && command(choice);
};

/**
 * The way to the element from the root, and what can be done to it.
 * @param {XmlElement} it
 */
function heading(it) {
  const crumbs = lineage(it).map(({ name }, steps) => {
    return button('crumb', onChosen((choice) => choose(choice.file, lineage(choice.element)[steps].start)), name);
  }).reverse();
  const tools = [
    Object.assign(iconButton('up', 'Move up', onChosen((choice) => reorder(choice, -1))), { disabled: !siblingOf(it, -1) }),
    Object.assign(iconButton('down', 'Move down', onChosen((choice) => reorder(choice, 1))), { disabled: !siblingOf(it, 1) }),
    iconButton('copy', 'Duplicate', onChosen(duplicate)),
    iconButton('remove', 'Delete', onChosen(remove)),
  ];
  const nodes = [element('nav', 'crumbs', ...crumbs), ...(it.parent ? [element('span', 'commands', ...tools)] : [])];
  return Object.assign(element('div', 'heading', ...nodes), { title: server.vocabulary.help[it.name].description });
}

/** @param {string} name @param {string[]} attributes */
function toggles(name, attributes) {
  const faces = WITHOUT_TYPE.includes(name) ? {} : { bold: 'B', italic: 'I', underline: 'U', invert: 'A' };
  const sides = attributes.includes('align') && !['label', 'rule', 'space'].includes(name) ? ['left', 'center', 'right'] : [];
  return element('div', 'toggles',
    ...Object.entries(faces).filter(([flag]) => attributes.includes(flag)).map(([flag, face]) => use(toggle(flag, 'true', face))),
    ...(attributes.includes('color') && !['qr', 'barcode', 'space'].includes(name) ? [use(toggle('color', 'red', 'A'))] : []),
    ...sides.map((side) => use(toggle('align', side, icon(side)))));
}

/** @param {Choice} choice @param {boolean} hasWords */
function form(choice, hasWords) {
  const it = choice.element;
  const [values, help] = [server.vocabulary.elements[it.name].attrs, server.vocabulary.help[it.name].attrs];
  const names = Object.keys(values);
  const field = (/** @type {string} */ name) => {
    const suggestions = suggestionsFor(choice, name);
    return use(attributeField(name, help[name], suggestions.length > 0 ? null : values[name], suggestions));
  };
  // What is most often changed needs no looking for.
  const first = [...(isPlaced(it) ? ['x', 'y'] : []), ...(WITHOUT_TYPE.includes(it.name) ? [] : ['size', 'font'])];
  if (isPlaced(it) || WITHOUT_TYPE.includes(it.name) || it.name === 'label') first.splice(isPlaced(it) ? 2 : 0, 0, 'width', 'height');
  const rest = names.filter((name) => !first.includes(name));
  const own = rest.filter((name) => Object.values(GROUPS).every((pattern) => !pattern.test(name)));
  const groups = Object.entries(GROUPS).flatMap(([title, pattern]) => {
    const members = rest.filter((name) => pattern.test(name));
    const summary = element('summary', '', title);
    const group = element('details', '', summary, ...members.map(field));
    group.open = opened.has(title) ? Boolean(opened.get(title)) : title !== 'Type' && members.some((name) => attributeOf(it, name));
    summary.onclick = () => opened.set(title, !group.open);
    return members.length > 0 ? [group] : [];
  });
  const canBePlaced = it.parent && it.parent.name === 'label' && names.includes('x') && !isPlaced(it);
  return [
    ...(hasWords ? [use(wordsField())] : []),
    toggles(it.name, names),
    ...(canBePlaced ? [button('place', onChosen(placeFreely), 'Place freely, to drag it')] : []),
    ...[...first.filter((name) => names.includes(name)), ...own].map(field),
    ...groups,
  ];
}

function show() {
  const choice = chosen();
  const panel = byId('inspector');
  if (!choice || !choice.element.isWhole || !Object.keys(server.vocabulary.help).includes(choice.element.name)) {
    fill(panel, '', () => [element('p', 'hint', 'Click something on the paper, or in a template, to change it here.')]);
    return;
  }
  const { file, element: it } = choice;
  const hasWords = WITH_WORDS.includes(it.name) && Boolean(wordsOf(file.xml, it));
  const isBeingTyped = panel.contains(document.activeElement) && document.activeElement instanceof HTMLInputElement;
  wasPlaced = isBeingTyped ? wasPlaced : isPlaced(it);
  const path = lineage(it).map(({ name }) => name);
  fill(panel, [file.name, it.start, path, hasWords, wasPlaced, Boolean(siblingOf(it, 1))], () => {
    controls = [];
    return [heading(it), element('div', 'form', ...form(choice, hasWords))];
  });
  controls.forEach((control) => control.follow(choice));
}

export function setUpInspector() {
  on(['chosen', 'edited'], show);
}
