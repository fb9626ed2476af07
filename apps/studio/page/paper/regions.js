// Between the regions of a paper and the elements of the source, which may have been edited since the paper was made.

import { files } from '../files/store.js';
import { lineage } from '../text/xml.js';

/** @typedef {import('../design/choice.js').Choice} Choice */

/** @type {WeakMap<Region, XmlElement | undefined>} */
const makers = new WeakMap();

/**
 * The element that it came from, in the text of that time.
 * @param {Paper} paper @param {Region} region
 */
function makerOf(paper, region) {
  const then = paper.sources.get(region.file);
  if (then && !makers.has(region)) makers.set(region, then.elementAt(then.offsetOf(region)));
  return makers.get(region);
}

/**
 * Nothing if its element is gone.
 * @param {Paper} paper @param {Region} region @returns {Choice | undefined}
 */
export function choiceOf(paper, region) {
  const [file, then, maker] = [files.get(region.file), paper.sources.get(region.file), makerOf(paper, region)];
  const element = file && then && maker && then.successorOf(maker, file.xml);
  return file && element ? { file, element } : undefined;
}

/**
 * A loop gives an element many.
 * @param {Paper} paper @param {Choice} choice
 */
export function regionsOf(paper, { file, element }) {
  const [then, now] = [paper.sources.get(file.name), file.xml];
  return paper.regions.filter((region) => {
    const maker = region.file === file.name && makerOf(paper, region);
    return then && maker && then.successorOf(maker, now) === element;
  });
}

/**
 * Where to mark an element. Inline ones have no region, and are marked by their paragraph; a group, by what it holds.
 * @param {Paper} paper @param {Choice} choice @returns {Region[]}
 */
export function marksOf(paper, { file, element }) {
  const own = (/** @type {XmlElement} */ it) => regionsOf(paper, { file, element: it });
  /** @type {(it: XmlElement) => Region[]} */
  const within = (it) => (own(it).length > 0 ? own(it) : it.children.flatMap(within));
  const paragraph = lineage(element).find((it) => ['text', 'td', 'th'].includes(it.name));
  const found = within(element);
  return found.length === 0 && paragraph ? own(paragraph) : found;
}

/** Regions come before those inside them, so the last that holds the point is the innermost. */
export function regionAt(/** @type {Paper} */ paper, /** @type {number} */ x, /** @type {number} */ y) {
  // A rule is thinner than a hand can aim.
  const slack = (/** @type {number} */ size) => Math.max(0, (10 - size) / 2);
  /** @type {(at: number, start: number, size: number) => boolean} */
  const spans = (at, start, size) => start - slack(size) <= at && at < start + size + slack(size);
  return paper.regions.filter((it) => spans(x, it.x, it.width) && spans(y, it.y, it.height)).pop();
}
