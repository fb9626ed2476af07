// The names that a template needs and no record of its data has, and the changes that would add samples of them.

import { jsonValues } from '../text/json.js';
import { endsInCell } from '../text/line-ends.js';
import { loose } from './data-names.js';
import { cell, isFlat, sampleCell, sampleOf } from './sample-values.js';

/**
 * @typedef {import('../text/json.js').JsonValue} JsonValue
 * @typedef {{names: string[], edits: Edit[]}} Gaps
 */

/** @param {string} text @param {JsonValue[]} values All those at one place in the records. @param {Field[]} fields @param {Gaps} gaps */
function findInJson(text, values, fields, gaps) {
  const objects = values.flatMap(({ end, members }) => (members ? [{ end, members }] : []));
  const valuesOf = (/** @type {Field} */ field) => objects.flatMap(({ members }) => members.get(field.name) || []);
  const lacking = objects.length > 0 ? fields.filter((field) => !field.optional && valuesOf(field).length === 0) : [];
  gaps.names.push(...lacking.map((field) => field.name));
  (lacking.length > 0 ? objects : []).forEach(({ end, members }, index) => {
    const endsLine = /^[ \t]*\n\s*\}/.test(text.slice(end, end + 200));
    const indent = endsLine ? text.slice(text.lastIndexOf('\n', end - 1) + 1, end).replace(/\S[^]*/, '') : undefined;
    const added = lacking.map((it) => `${endsLine ? `\n${indent}` : ' '}${JSON.stringify(it.name)}: ${sampleOf(it, index, indent)}`);
    gaps.edits.push({ from: end, to: end, text: (members.size > 0 ? ',' : '') + added.join(',') });
  });
  for (const field of fields.filter((it) => !isFlat(it))) {
    if (field.kind === 'object') findInJson(text, valuesOf(field), field.fields, gaps);
    else findInJson(text, valuesOf(field).flatMap((list) => list.items || []), field.fields[0].fields, gaps);
  }
}

/** @param {string} text @param {Field[]} fields @param {Gaps} gaps */
function findInTable(text, fields, gaps) {
  const lines = text.split('\n');
  const delimiter = [',', ';', '\t'].reduce((best, it) => (lines[0].split(it).length > lines[0].split(best).length ? it : best));
  const columns = lines[0].replace(/"/g, '').split(delimiter).map(loose);
  const lacking = fields.filter((field) => !field.optional && !columns.includes(loose(field.name)));
  // With no name in common, the first line may not be the header at all.
  if (!lacking.every(isFlat) || fields.every((field) => !columns.includes(loose(field.name)))) return;
  gaps.names.push(...lacking.map((field) => field.name));
  const inCell = endsInCell(lines);
  let [end, row] = [-1, -1];
  lines.forEach((line, index) => {
    end += line.length + 1;
    if (inCell[index] || !line.trim()) return;
    const cells = lacking.map((field) => (row < 0 ? cell(field.name, delimiter) : sampleCell(field, row, delimiter)));
    gaps.edits.push({ from: end, to: end, text: cells.map((it) => delimiter + it).join('') });
    row++;
  });
}

/** @param {import('../files/open-file.js').OpenFile} file @param {Field[]} fields */
export function gapsIn(file, fields) {
  /** @type {Gaps} */
  const gaps = { names: [], edits: [] };
  if (file.hasCells) findInTable(file.text, fields, gaps);
  else findInJson(file.text, jsonValues(file.text).flatMap((value) => value.items || [value]), fields, gaps);
  return gaps;
}
