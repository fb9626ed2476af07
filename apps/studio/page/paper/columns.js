// The papers side by side, or labels one above the other, all to one scale.

import { byId } from '../base/dom.js';
import { on } from '../base/events.js';
import { view } from '../base/view.js';
import { Column } from './column.js';
import { rendering } from './rendering.js';

const TRUE_SIZE = 96 / 25.4;
const LARGEST_FIT = 8;
/** Pixels beside a paper, for its ruler and scroll bar, and for the captions of commands. */
const [MARGIN, CAPTIONS] = [76, 140];
/** Pixels above and below a paper, for its name, its ruler and its figures. */
const TRIMMINGS = 132;

/** @type {Map<string, Column>} */
const columns = new Map();

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, it) => total + it, 0);

/** The arrangement in which all just fit, and its pixels to a millimetre, which are no fewer than for true size. */
function fit() {
  const { clientWidth, clientHeight } = byId('papers');
  const widths = view.columns.map((name) => (rendering.targets[name] || { widthMm: 72 }).widthMm);
  const room = (/** @type {number} */ count) => clientWidth - 16 - count * (MARGIN + (view.overlay ? CAPTIONS : 0));
  const beside = room(widths.length) / sum(widths);
  // Only labels are stacked: a receipt grows as it is edited, and the papers would jump about.
  const papers = [...columns.values()].flatMap(({ sheet }) => sheet.paper || []);
  const lengths = papers.map((paper) => paper.height / paper.yDotsPerMm);
  const above = Math.min(room(1) / Math.max(...widths), (clientHeight - 16 - widths.length * TRIMMINGS) / sum(lengths));
  const isStacked = papers.some((paper) => paper.labels.length > 0) && above > Math.max(beside, TRUE_SIZE);
  return { isStacked, scale: Math.max(TRUE_SIZE, Math.min(isStacked ? above : beside, LARGEST_FIT)) };
}

function draw() {
  const fitting = fit();
  // A dot is a whole number of the screen's own pixels, whatever its scaling.
  const pixelsPerDot = (Number(view.zoom) * Math.max(1, Math.round(devicePixelRatio))) / devicePixelRatio;
  byId('papers').classList.toggle('show-bands', view.overlay);
  byId('papers').classList.toggle('stacked', fitting.isStacked && view.zoom === 'fit');
  for (const column of columns.values()) {
    const { paper } = column.sheet;
    if (paper && pixelsPerDot) column.sheet.scale(pixelsPerDot * paper.xDotsPerMm, true);
    else column.sheet.scale(view.zoom === 'fit' ? fitting.scale : TRUE_SIZE, false);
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
