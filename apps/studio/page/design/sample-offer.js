// Offers sample data to a template that has none, and sample values for the names that its data lacks.

import { button } from '../base/actions.js';
import { byId, element, fill } from '../base/dom.js';
import { on } from '../base/events.js';
import { withoutEnding } from '../base/paths.js';
import { view } from '../base/view.js';
import { dataOf, freeName, labelOf } from '../files/listing.js';
import { chooseData } from '../files/opening.js';
import { files, load } from '../files/store.js';
import { rendering } from '../paper/rendering.js';
import { gapsIn } from './sample-gaps.js';
import { isFlat, sampleFile } from './sample-values.js';

/** Labels are mostly printed from the rows of a table. */
async function makeSample() {
  const { root } = (await load(view.template)).xml;
  const asTable = Boolean(root && root.name === 'label' && rendering.fields.every(isFlat));
  const name = freeName(withoutEnding(view.template) + (asTable ? '.csv' : '.json'));
  await load(name, sampleFile(rendering.fields, asTable));
  await chooseData(name);
  return `The sample data is in ${labelOf(name)}.`;
}

/** @param {import('../files/open-file.js').OpenFile} file */
function addSamples(file) {
  file.apply(gapsIn(file, rendering.fields).edits);
  return `Added sample values to ${labelOf(file.name)}.`;
}

/** @param {string[]} names */
function listed(names) {
  return names.length > 5 ? `${names.slice(0, 4).join(', ')} and ${names.length - 4} more` : names.join(', ');
}

function show() {
  const file = files.get(dataOf());
  const mayLack = file && !file.locked && rendering.diagnostics.length > 0;
  const names = !dataOf() ? rendering.fields.map((field) => field.name) : mayLack ? gapsIn(file, rendering.fields).names : [];
  byId('sample').hidden = names.length === 0;
  fill(byId('sample'), [names, dataOf()], () => [
    element('span', '', `${file ? `${labelOf(file.name)} has no` : 'This template needs data:'} ${listed(names)}.`),
    file ? button('primary', () => addSamples(file), 'Add sample values') : button('primary', makeSample, 'Make sample data'),
  ]);
}

export function setUpSampleOffer() {
  on(['rendered'], show);
}
