// The controls above the papers.

import { attempt, onPress } from '../base/actions.js';
import { byId, fillSelect } from '../base/dom.js';
import { on } from '../base/events.js';
import { changeView, view } from '../base/view.js';
import { allFiles, dataOf, isData, labelOf, typeOf } from '../files/listing.js';
import { chooseData } from '../files/opening.js';
import { choosePrinter } from './chooser.js';
import { rendering } from './rendering.js';

const MODES = ['exact', 'native', 'draft'];

function show() {
  const data = allFiles().filter(isData).map(({ name }) => name);
  fillSelect(byId('data'), [...new Set(['', ...data, dataOf()])].map((name) => [name, name ? labelOf(name) : 'No data']), dataOf());
  byId('sheet').hidden = typeOf(dataOf()) !== 'workbook';
  if (document.activeElement !== byId('sheet')) byId('sheet').value = view.sheetOf[dataOf()] || '';
  byId('stepper').hidden = rendering.records < 2;
  byId('records').textContent = `of ${rendering.records.toLocaleString('en')}`;
  byId('previous').disabled = view.record <= 1;
  byId('next').disabled = view.record >= rendering.records;
  if (document.activeElement !== byId('record')) byId('record').value = String(view.record);
  for (const mode of MODES) byId(mode).setAttribute('aria-pressed', String(view.mode === mode));
  byId('zoom').value = view.zoom;
  byId('baud').value = view.baud;
  byId('overlay').checked = view.overlay;
}

/** @param {number} number */
function goToRecord(number) {
  const record = Math.max(1, Math.min(Math.trunc(number) || 1, rendering.records));
  byId('record').value = String(record);
  changeView({ record });
}

export function setUpViewBar() {
  byId('data').onchange = () => attempt(() => chooseData(byId('data').value));
  byId('sheet').onchange = () => changeView({ sheetOf: { ...view.sheetOf, [dataOf()]: byId('sheet').value.trim() }, record: 1 });
  byId('record').onchange = () => goToRecord(Number(byId('record').value));
  byId('previous').onclick = () => goToRecord(view.record - 1);
  byId('next').onclick = () => goToRecord(view.record + 1);
  for (const mode of MODES) byId(mode).onclick = () => changeView({ mode });
  byId('zoom').onchange = () => changeView({ zoom: byId('zoom').value });
  byId('baud').onchange = () => changeView({ baud: byId('baud').value });
  byId('overlay').onchange = () => changeView({ overlay: byId('overlay').checked });
  onPress(byId('add-printer'), choosePrinter);
  on(['view', 'rendered', 'listing', 'files'], show);
}
