import { view } from '../base/view.js';
import { files } from '../files/store.js';
import { regionsOf } from '../paper/regions.js';
import { lineage } from '../text/xml.js';
import { settingAttributes } from '../text/xml-edits.js';
import { attributeOf, valueOf } from '../text/xml-values.js';
import { Frame, lengthOf, sidesOf } from './frame.js';

/** @typedef {import('./choice.js').Choice} Choice */

const SMALLEST = 1;
/** Millimetres kept from the far edges, since each printer rounds to its own dots and a dot too many is an error. */
const CLEARANCE = 0.15;

/** @param {XmlElement} element */
export function isPlaced(element) {
  return Boolean(element.parent && (attributeOf(element, 'x') || attributeOf(element, 'y')));
}

/**
 * The element itself if it is placed, or else the nearest around it that is.
 * @param {Choice | undefined} choice
 */
export function placedBlockAround(choice) {
  const element = choice && lineage(choice.element).find(isPlaced);
  return choice && element && element.isWhole ? { file: choice.file, element } : undefined;
}

/**
 * The label or box that holds an element. At the top of a part, that is taken to be the template's root.
 * @param {Choice} choice
 */
export function holderOf({ file, element }) {
  const holder = lineage(element.parent).find((it) => !['group', 'else', 'part'].includes(it.name));
  const template = files.get(view.template);
  if (holder) return { file, element: holder };
  return template && template.xml.root && { file: template, element: template.xml.root };
}

/** @param {Paper} paper @param {Choice} holder */
export function frameOf(paper, holder) {
  const [region] = regionsOf(paper, holder);
  const template = files.get(view.template);
  const around = template && template !== holder.file && template.xml.root ? [template.xml.root] : [];
  return region && new Frame(paper, region, holder.element, around);
}

/** @param {number} millimetres */
export const written = (millimetres) => `${Number(millimetres.toFixed(1))}mm`;

/** Where a block lies in its frame, in millimetres, and how that is changed. */
export class Placement {
  /**
   * Nothing if the paper does not show it.
   * @param {Paper} paper @param {Choice} choice
   */
  static of(paper, choice) {
    const [[region], holder] = [regionsOf(paper, choice), holderOf(choice)];
    const frame = region && holder && frameOf(paper, holder);
    return frame ? new Placement(choice, region, frame) : undefined;
  }

  /** @param {Choice} choice @param {Region} region @param {Frame} frame */
  constructor(choice, region, frame) {
    const { element } = choice;
    const { xDotsPerMm } = frame.paper;
    this.choice = choice;
    this.region = region;
    this.frame = frame;
    this.margin = sidesOf(element, 'margin', xDotsPerMm);
    const drawn = frame.inside(region);
    const [x, y] = ['x', 'y'].map((name) => lengthOf(valueOf(element, name), xDotsPerMm));
    this.box = { ...drawn, x: isNaN(x) ? drawn.x - this.margin[3] : x, y: isNaN(y) ? drawn.y - this.margin[0] : y };
    this.keepsShape = ['image', 'qr'].includes(element.name);
  }

  /** The room for the block's own box. */
  get room() {
    const [top, right, bottom, left] = this.margin;
    // A rule keeps some room above and below it of its own accord.
    const ofRule = this.choice.element.name === 'rule' ? 2 : 0;
    return { width: this.frame.width - left - right - CLEARANCE, height: this.frame.height - top - bottom - CLEARANCE - ofRule };
  }

  /** @param {Box} box */
  onPaper(box) {
    return this.frame.onPaper({ ...box, x: box.x + this.margin[3], y: box.y + this.margin[0] });
  }

  /**
   * A way across and down the paper, in dots, as one along the frame's axes.
   * @param {number} x @param {number} y
   */
  along(x, y) {
    return this.frame.upright({ x, y, width: 0, height: 0 });
  }

  /** @param {number} across @param {number} down In dots of the paper. @param {number} step In millimetres. */
  moved(across, down, step) {
    const [{ box, room }, by] = [this, this.along(across, down)];
    /** @type {(at: number, shift: number, most: number) => number} */
    const go = (at, shift, most) => (Math.abs(shift) < step / 2 ? at : snapped(at + shift, 0, Math.max(most, at), step));
    return { ...box, x: go(box.x, by.x, room.width - box.width), y: go(box.y, by.y, room.height - box.height) };
  }

  /** @param {number[]} grip Which edges move. @param {number} across @param {number} down @param {number} step */
  resized(grip, across, down, step) {
    const [{ box, room }, by, edge] = [this, this.along(across, down), this.along(grip[0], grip[1])];
    const most = {
      width: edge.x < 0 ? box.x + box.width : room.width - box.x,
      height: edge.y < 0 ? box.y + box.height : room.height - box.y,
    };
    if (this.keepsShape) most.width = Math.min(most.width, (most.height * box.width) / box.height);
    /** @type {(size: number, side: number, shift: number, limit: number) => number} */
    const grow = (size, side, shift, limit) => {
      return side === 0 || Math.abs(shift) < step / 2 ? size : snapped(size + Math.sign(side) * shift, SMALLEST, limit, step);
    };
    const width = grow(box.width, edge.x, by.x, most.width);
    const height = this.keepsShape ? (width * box.height) / box.width : grow(box.height, edge.y, by.y, most.height);
    return { x: edge.x < 0 ? box.x + box.width - width : box.x, y: edge.y < 0 ? box.y + box.height - height : box.y, width, height };
  }

  /**
   * By half a millimetre.
   * @param {number} across @param {number} down
   */
  nudge(across, down) {
    const { xDotsPerMm, yDotsPerMm } = this.frame.paper;
    this.write(this.moved(across * 0.5 * xDotsPerMm, down * 0.5 * yDotsPerMm, 0.1));
  }

  /**
   * Sets the attributes in which `box` differs, and both `x` and `y` if the block is not placed yet.
   * @param {Box} box
   */
  write(box) {
    const { file, element } = this.choice;
    if (!file.xml.elements.includes(element)) throw new Error('The source has changed meanwhile, so the block stays where it is.');
    /** @type {(keyof Box)[]} */
    const names = ['x', 'y', 'width', 'height'];
    const changed = names.filter((name) => Math.abs(box[name] - this.box[name]) >= 0.05 || (name.length === 1 && !isPlaced(element)))
      .filter((name) => name !== 'height' || !this.keepsShape || attributeOf(element, name));
    const computed = changed.find((name) => valueOf(element, name).includes('{{'));
    if (computed) throw new Error(`The ${computed} of this block comes from an expression, so change it in the panel.`);
    const values = Object.fromEntries(changed.map((name) => [name, written(box[name])]));
    // A symbol with a module of its own would keep its size.
    if (values.width && ['qr', 'barcode'].includes(element.name)) values.module = '';
    file.apply(settingAttributes(file.xml, element, values));
  }
}

/** The multiple of `step` that is nearest to `value`, within the bounds. */
function snapped(/** @type {number} */ value, /** @type {number} */ least, /** @type {number} */ most, /** @type {number} */ step) {
  return Math.max(least, Math.min(Math.round(value / step), Math.floor(most / step + 1e-6)) * step);
}
