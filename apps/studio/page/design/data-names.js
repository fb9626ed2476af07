// The names that the data has: to offer them in the panel, and to find the file that fits a template.

import { attempt } from '../base/actions.js';
import { emit, on } from '../base/events.js';
import { endingOf, folderOf } from '../base/paths.js';
import { ask } from '../base/server.js';
import { view } from '../base/view.js';
import { allFiles, dataOf, isData, labelOf } from '../files/listing.js';
import { chooseData } from '../files/opening.js';
import { files } from '../files/store.js';
import { draft, rendering } from '../paper/rendering.js';
import { lineage } from '../text/xml.js';
import { valueOf } from '../text/xml-values.js';

const MOST_FILES_TRIED = 12;
const RESERVED = /^(data|loop|printer|it|true|false|null|none|and|or|not|in|if|else)$/i;

/**
 * As a template finds a column: neither case nor the ways of parting words count.
 * @param {string} name
 */
export const loose = (name) => name.toLowerCase().replace(/[\s_-]/g, '');

/**
 * Those of its first record; none if it cannot be read.
 * @param {string} data @returns {Promise<Field[]>}
 */
export function fieldsIn(data) {
  return ask('fields', { ...draft(), data, sheet: view.sheetOf[data] || '' }).then(({ fields }) => fields, () => []);
}

/**
 * The expression for a field.
 * @param {string} holder Empty for the record. @param {string} name
 */
export function expressionFor(holder, name) {
  const word = endingOf(dataOf()).includes('json') ? name : name.toLowerCase().replace(/[\s-]+/g, '_');
  if (/^[A-Za-z_]\w*$/.test(word) && (holder || !RESERVED.test(word))) return holder ? `${holder}.${word}` : word;
  return `${holder || 'data'}['${name.replace(/[\\']/g, '\\$&')}']`;
}

/** @type {Field[]} */
let known = [];

/** @param {string} holder @param {Field[]} fields @returns {{expression: string, field: Field}[]} */
function spelledOut(holder, fields) {
  return fields.flatMap((field) => {
    const expression = expressionFor(holder, field.name);
    return field.kind === 'object' ? spelledOut(expression, field.fields) : [{ expression, field }];
  });
}

/**
 * The values that an element can print, those of the innermost loop first.
 * @param {XmlElement} element
 */
export function valuesAt(element) {
  let all = spelledOut('', known);
  for (const outer of lineage(element).reverse()) {
    const [, item, over] = /^\s*(\w+)\s+in\s+([\w.]+)\s*(\|\s*(where|sort|slice|reverse)\b|$)/.exec(valueOf(outer, 'for')) || [];
    const list = all.find(({ expression, field }) => expression === over && field.kind === 'list');
    const [first] = list ? list.field.fields : [];
    if (first) all = [...(first.kind === 'object' ? spelledOut(item, first.fields) : [{ expression: item, field: first }]), ...all];
  }
  return all.filter(({ field }) => field.kind !== 'list');
}

/** Takes the first file beside the template that has all the names it needs, unless that is another template's. */
async function findData() {
  const { template } = view;
  const needed = rendering.fields.filter((field) => !field.optional).map((field) => loose(field.name));
  const isOpen = () => view.template === template && !dataOf() && !(template in view.dataOf);
  const taken = allFiles().filter(({ kind, name }) => kind === 'template' && !(name in view.dataOf)).map(({ name }) => dataOf(name));
  const beside = allFiles().filter((it) => isData(it) && folderOf(it.name) === folderOf(template) && !taken.includes(it.name));
  for (const { name } of needed.length > 0 && isOpen() ? beside.slice(0, MOST_FILES_TRIED) : []) {
    const names = (await fieldsIn(name)).map((field) => loose(field.name));
    if (!isOpen() || !needed.every((it) => names.includes(it))) continue;
    await chooseData(name);
    return `The data is ${labelOf(name)}, which has the names that this template uses.`;
  }
  return undefined;
}

export function setUpDataNames() {
  let [asked, changes] = ['', 0];
  on(['disk'], () => changes++);
  on(['rendered'], async () => {
    const [data, file] = [dataOf(), files.get(dataOf())];
    const key = JSON.stringify([view.template, data, view.sheetOf[data], changes, file ? file.text : data || rendering.fields]);
    if (key === asked) return;
    asked = key;
    const fields = data ? await fieldsIn(data) : [];
    if (key !== asked) return;
    known = fields;
    emit('chosen');
    if (!data) await attempt(findData);
  });
}
