// The papers side by side, all to one scale.

import { byId } from '../base/dom.js';
import { on } from '../base/events.js';
import { view } from '../base/view.js';
import { Column } from './column.js';
import { rendering } from './rendering.js';

const TRUE_SIZE = 96 / 25.4;
const LARGEST_FIT = 8;
/** Pixels beside a paper, for its ruler and scroll bar, and for the captions of commands. */
const [MARGIN, CAPTIONS] = [76, 140];

/** @type {Map<string, Column>} */
const columns = new Map();

/** The pixels to a millimetre at which all just fit, but no less than true size. */
function fittingScale() {
  const millimetres = view.columns.reduce((sum, name) => sum + (rendering.targets[name] || { widthMm: 72 }).widthMm, 0);
  const room = byId('papers').clientWidth - 16 - view.columns.length * (MARGIN + (view.overlay ? CAPTIONS : 0));
  return Math.max(TRUE_SIZE, Math.min(room / millimetres, LARGEST_FIT));
}

function draw() {
  const fitting = fittingScale();
  // A dot is a whole number of the screen's own pixels, whatever its scaling.
  const pixelsPerDot = (Number(view.zoom) * Math.max(1, Math.round(devicePixelRatio))) / devicePixelRatio;
  byId('papers').classList.toggle('show-bands', view.overlay);
  for (const column of columns.values()) {
    const { paper } = column.sheet;
    if (paper && pixelsPerDot) column.sheet.scale(pixelsPerDot * paper.xDotsPerMm, true);
    else column.sheet.scale(view.zoom === 'fit' ? fitting : TRUE_SIZE, false);
    column.showFacts();
  }
}

function arrange() {
  if ([...columns.keys()].join('\n') === view.columns.join('\n')) return;
  const all = view.columns.map((name) => columns.get(name) || new Column(name));
  columns.clear();
  for (const column of all) columns.set(column.name, column);
  byId('papers').replaceChildren(...all.map((column) => column.root));
}

export function setUpColumns() {
  on(['view'], arrange);
  on(['rendered'], () => columns.forEach((column) => column.update()));
  on(['view', 'rendered'], draw);
  on(['chosen'], () => columns.forEach((column) => column.pointing.mark()));
  new ResizeObserver(draw).observe(byId('papers'));
}
