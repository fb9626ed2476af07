import { lineage } from '../text/xml.js';
import { valueOf } from '../text/xml-values.js';

/** @type {Record<string, number>} */
const MILLIMETRES = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 };

/**
 * In millimetres; NaN for a share, a percentage or an expression.
 * @param {string} text @param {number} dotsPerMm
 */
export function lengthOf(text, dotsPerMm) {
  const [, number, unit] = /^\s*(-?[\d.]+)\s*(mm|cm|in|pt|dots|px|)\s*$/.exec(text) || [];
  return Number(number) * (MILLIMETRES[unit] || 1 / dotsPerMm);
}

/**
 * Top, right, bottom and left, in millimetres.
 * @param {XmlElement} element @param {'margin' | 'padding'} name @param {number} dotsPerMm
 */
export function sidesOf(element, name, dotsPerMm) {
  const [top, right = top, bottom = top, left = right] = valueOf(element, name).trim().split(/\s+/);
  return Object.entries({ top, right, bottom, left })
    .map(([side, shared]) => lengthOf(valueOf(element, `${name}-${side}`) || shared, dotsPerMm) || 0);
}

/**
 * Turns a box clockwise about the origin.
 * @param {Box} box @param {number} quarters @returns {Box}
 */
function turned(box, quarters) {
  const { x, y, width, height } = box;
  return quarters % 4 === 0 ? box : turned({ x: -y - height, y: x, width: height, height: width }, quarters - 1);
}

/**
 * The inside of a label or box, in which `x` and `y` count: millimetres from the corner within its padding, along its
 * own axes, however it lies on the paper.
 */
export class Frame {
  /** @param {Paper} paper @param {Box} region @param {XmlElement} element @param {XmlElement[]} around Beyond its own file. */
  constructor(paper, region, element, around) {
    this.paper = paper;
    this.quarters = [...lineage(element), ...around].reduce((sum, it) => sum + (Number(valueOf(it, 'rotate')) || 0) / 90, 0) % 4;
    const border = lengthOf(valueOf(element, 'border'), paper.xDotsPerMm) || 0;
    const [top, right, bottom, left] = sidesOf(element, 'padding', paper.xDotsPerMm).map((side) => side + border);
    const outer = this.upright(region);
    this.x = outer.x + left;
    this.y = outer.y + top;
    this.width = outer.width - left - right;
    this.height = outer.height - top - bottom;
  }

  /**
   * From dots of the paper to millimetres along this frame's axes.
   * @param {Box} box
   */
  upright({ x, y, width, height }) {
    const { xDotsPerMm: across, yDotsPerMm: down } = this.paper;
    return turned({ x: x / across, y: y / down, width: width / across, height: height / down }, 4 - this.quarters);
  }

  /** @param {Box} region */
  inside(region) {
    const box = this.upright(region);
    return { ...box, x: box.x - this.x, y: box.y - this.y };
  }

  /** @param {Box} box */
  onPaper(box) {
    const { xDotsPerMm: across, yDotsPerMm: down } = this.paper;
    const { x, y, width, height } = turned({ ...box, x: box.x + this.x, y: box.y + this.y }, this.quarters);
    return { x: x * across, y: y * down, width: width * across, height: height * down };
  }
}
