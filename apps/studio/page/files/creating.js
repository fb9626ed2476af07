// New files. None is written before it is saved.

import { askUser } from '../base/dialog.js';
import { emit } from '../base/events.js';
import { endingOf, resolved } from '../base/paths.js';
import { server } from '../base/server.js';
import { exists, freeName, labelOf, newName, typeOf } from './listing.js';
import { openFile, openTemplate } from './opening.js';
import { load, show } from './store.js';

const RECEIPT = '<receipt font="sans">\n</receipt>\n';
const PART = '<part>\n</part>\n';

/** The name on the command line, if no file has it yet. */
export function awaitedName() {
  return server.template && !exists(server.template) ? server.template : '';
}

/** @param {string} typed */
function templateName(typed) {
  const name = newName(typed, '.xml');
  if (typeOf(name) !== 'template') throw new Error('The name of a template ends in .xml.');
  return name;
}

/** @param {string} usual */
const suggestion = (usual) => labelOf(awaitedName() || freeName(resolved(server.template, usual)));

export function askForReceipt() {
  return askUser({ title: 'New receipt', fields: { Name: suggestion('receipt.xml') }, verb: 'Create' }, ([typed]) => {
    return openTemplate(templateName(typed), RECEIPT);
  });
}

export function askForLabel() {
  const fields = { Name: suggestion('label.xml'), 'Width, mm': '46', 'Height, mm': '30', 'Gap between labels, mm': '3' };
  return askUser({ title: 'New label', fields, verb: 'Create' }, ([typed, ...sizes]) => {
    const [width, height, gap] = sizes.map((size) => Number(size.replace(',', '.').replace(/\s*mm$/, '')));
    if (!(width > 0 && height > 0 && gap >= 0)) throw new Error('Give the sizes as numbers of millimetres.');
    const text = `<label width="${width}mm" height="${height}mm" gap="${gap}mm" padding="1mm" font="sans">\n</label>\n`;
    return openTemplate(templateName(typed), text);
  });
}

/** @param {string} name */
export async function createPart(name) {
  await show(name, PART);
  emit('edited');
}

export function askForFile() {
  const text = 'A name that ends in .xml makes a part to include. One in .json, .csv or .tsv makes data.';
  return askUser({ title: 'New part or data file', text, fields: { Name: suggestion('part.xml') }, verb: 'Create' }, async ([typed]) => {
    const name = newName(typed, '.xml');
    if (typeOf(name) === 'template') return createPart(name);
    if (typeOf(name) !== 'data') throw new Error(`A ${typeOf(name)} cannot be made here. Drop one on the page instead.`);
    await load(name, endingOf(name).includes('json') ? '{}\n' : '');
    return openFile({ name, kind: 'data' });
  });
}
