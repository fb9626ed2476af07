// What can be done to an element as a whole.

import { rendering } from '../paper/rendering.js';
import { removing, repeating, swapping } from '../text/xml-edits.js';
import { choose } from './choice.js';
import { Placement } from './placement.js';

/** @typedef {import('./choice.js').Choice} Choice */

/** @param {XmlElement} element @param {number} by @returns {XmlElement | undefined} */
export function siblingOf(element, by) {
  const all = element.parent ? element.parent.children : [];
  return all[all.indexOf(element) + by];
}

/** @param {Choice} choice */
export function remove({ file, element }) {
  if (!element.parent || !element.isWhole) return;
  const next = siblingOf(element, -1) || element.parent;
  file.apply([removing(file.xml, element)]);
  choose(file, next.start);
}

/** @param {Choice} choice */
export function duplicate({ file, element }) {
  const edit = repeating(file.xml, element);
  file.apply([edit]);
  choose(file, edit.from + edit.text.indexOf('<'));
}

/** @param {Choice} choice @param {number} by -1 or 1. */
export function reorder({ file, element }, by) {
  const other = siblingOf(element, by);
  if (!other || !other.isWhole) return;
  file.apply(swapping(file.xml, element, other));
  choose(file, by < 0 ? other.start : other.end - (element.end - element.start));
}

/**
 * Takes a block of a label out of the stack, and leaves it where it is.
 * @param {Choice} choice
 */
export function placeFreely(choice) {
  const [paper] = Object.values(rendering.papers);
  const placement = paper && Placement.of(paper, choice);
  if (!placement) throw new Error('Only a block that is on the paper can be placed.');
  placement.write(placement.box);
  return 'Drag it on the paper, or press Shift and an arrow key.';
}
