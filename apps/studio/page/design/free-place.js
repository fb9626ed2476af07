// Finding room on a label for a new block.

import { regionsOf } from '../paper/regions.js';
import { rendering } from '../paper/rendering.js';
import { attributeOf, valueOf } from '../text/xml-values.js';
import { lengthOf, sidesOf } from './frame.js';
import { frameOf } from './placement.js';

/** @typedef {import('./choice.js').Choice} Choice */

/** The pitch and the height of a line that are taken where no paper tells, as before the template has data. */
const [DOTS_PER_MM, LINE] = [8, 4];
/** Millimetres left around a block, where there is room. */
const GAP = 1;

/** @param {XmlElement} element @param {string} name */
const lengthIn = (element, name) => lengthOf(valueOf(element, name), DOTS_PER_MM);

/**
 * The inside of a label, as far as its attributes tell.
 * @param {XmlElement} label
 */
function statedRoom(label) {
  const [top, right, bottom, left] = sidesOf(label, 'padding', DOTS_PER_MM);
  const [width, height] = valueOf(label, 'rotate').match(/^(90|270)$/) ? ['height', 'width'] : ['width', 'height'];
  return { width: (lengthIn(label, width) || 46) - left - right, height: (lengthIn(label, height) || 30) - top - bottom };
}

/** @param {XmlElement} element @returns {Box} */
function statedBox(element) {
  const width = lengthIn(element, 'width') || Infinity;
  const usual = element.name === 'qr' ? width : LINE * (Number(valueOf(element, 'size')) || 1);
  const height = (lengthIn(element, 'height') || usual) + (element.name === 'barcode' ? LINE : 0);
  return { x: lengthIn(element, 'x') || 0, y: lengthIn(element, 'y') || 0, width, height };
}

/** @param {Choice} label @returns {{room: {width: number, height: number}, taken: Box[]}} */
function survey(label) {
  const { file } = label;
  const [paper] = Object.values(rendering.papers);
  const frame = paper && frameOf(paper, label);
  const taken = label.element.children.filter((it) => it.name !== 'space').flatMap((element) => {
    const drawn = frame ? regionsOf(paper, { file, element }).map((region) => frame.inside(region)) : [];
    const boxes = drawn.length === 0 && attributeOf(element, 'y') ? [statedBox(element)] : drawn;
    // Another record may have longer words.
    const mayGrow = element.name === 'text' && !attributeOf(element, 'width') &&
      file.xml.text.slice(element.contentStart, element.contentEnd).includes('{{');
    return boxes.map((box) => (mayGrow ? { ...box, width: Infinity } : box));
  });
  return { room: frame || statedRoom(label.element), taken };
}

/**
 * The `x` and `y` of the first place where nothing lies, or else of the one that covers least.
 * @param {Choice} label @param {number[]} size
 */
export function freePlace(label, [width, height]) {
  const { room, taken } = survey(label);
  /** @type {(x: number, y: number, gap: number) => number} */
  const covered = (x, y, gap) => taken.reduce((sum, it) => sum +
    Math.max(0, Math.min(x + width, it.x + it.width + gap) - Math.max(x, it.x - gap)) *
    Math.max(0, Math.min(y + height, it.y + it.height + gap) - Math.max(y, it.y - gap)), 0);
  let [best, least] = [[0, 0], Infinity];
  for (let y = 0; y + height <= room.height; y += 0.5) {
    for (let x = 0; x + width <= room.width; x += 1) {
      const cost = 100 * covered(x, y, 0) + covered(x, y, GAP);
      if (cost < least) [best, least] = [[x, y], cost];
    }
  }
  return best;
}
