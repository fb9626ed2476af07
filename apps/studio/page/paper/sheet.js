import { element } from '../base/dom.js';
import { view } from '../base/view.js';
import { drawRuler } from './ruler.js';

/** A paper on the screen, with its rulers and what is drawn over it. */
export class Sheet {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.surface = this.part('paper');
    /** @type {Paper | null} */
    this.paper = null;
    this.drawn = '';
  }

  /** @param {string} name */
  part(name) {
    return /** @type {HTMLElement} */ (this.root.querySelector(`.${name}`));
  }

  /** @param {Paper | null} paper */
  show(paper) {
    this.paper = paper;
    this.root.hidden = !paper;
    const picture = /** @type {HTMLImageElement} */ (this.part('paper img'));
    if (!paper) {
      picture.removeAttribute('src');
      return;
    }
    picture.src = `data:image/png;base64,${paper.png}`;
    this.part('marks').replaceChildren(
      ...paper.cuts.map((y) => this.place(element('div', 'cut'), { y })),
      ...paper.labels.map((box) => this.place(element('div', 'label'), box)));
  }

  /** @param {number} pixelsPerMm @param {boolean} isCrisp Each dot has whole pixels. */
  scale(pixelsPerMm, isCrisp) {
    const { paper } = this;
    if (!paper) return;
    const [wide, long] = [paper.width / paper.xDotsPerMm, paper.height / paper.yDotsPerMm];
    const [width, height] = [wide * pixelsPerMm, long * pixelsPerMm];
    this.surface.classList.toggle('crisp', isCrisp);
    if (view.overlay) this.drawBands(paper, height / paper.height);
    if (this.drawn === `${width} ${height} ${wide}`) return;
    this.drawn = `${width} ${height} ${wide}`;
    Object.assign(this.surface.style, { width: `${width}px`, height: `${height}px` });
    drawRuler(this.part('across'), wide, width, true);
    drawRuler(this.part('down'), long, height, false);
  }

  /**
   * The dot under the pointer.
   * @param {MouseEvent} event
   */
  dotAt(event) {
    const { width, height } = /** @type {Paper} */ (this.paper);
    const frame = this.surface.getBoundingClientRect();
    return { x: ((event.clientX - frame.left) / frame.width) * width, y: ((event.clientY - frame.top) / frame.height) * height };
  }

  /**
   * In shares of the paper, so that it holds at any zoom.
   * @param {HTMLElement} node @param {Partial<Box>} box
   */
  place(node, box) {
    const { width, height } = /** @type {Paper} */ (this.paper);
    /** @type {(dots: number | undefined, whole: number) => string} */
    const share = (dots, whole) => (dots === undefined ? '' : `${(100 * dots) / whole}%`);
    Object.assign(node.style, {
      left: share(box.x, width),
      top: share(box.y, height),
      width: share(box.width, width),
      height: share(box.height, height),
    });
    return node;
  }

  /** The dearest bands get their captions first, and a caption with no room is left off. */
  drawBands(/** @type {Paper} */ paper, /** @type {number} */ pixelsPerRow) {
    /** @type {number[]} */
    const captioned = [];
    const bands = [...paper.bands].sort((a, b) => b.bytes - a.bytes).map(({ y, height, kind, command, bytes }) => {
      const middle = (y + height / 2) * pixelsPerRow;
      const band = this.place(element('div', `band ${kind}`), { y, height });
      if (captioned.every((other) => Math.abs(other - middle) >= 10)) {
        captioned.push(middle);
        band.append(element('span', '', `${command} · ${bytes.toLocaleString('en')} B`));
      }
      return band;
    });
    this.part('bands').replaceChildren(...bands);
  }
}
