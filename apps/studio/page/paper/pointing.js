import { attempt, say } from '../base/actions.js';
import { element } from '../base/dom.js';
import { choose, chosen } from '../design/choice.js';
import { remove } from '../design/commands.js';
import { Placement, placedBlockAround } from '../design/placement.js';
import { editor } from '../source/editor.js';
import { drag, handles } from './dragging.js';
import { choiceOf, marksOf, regionAt } from './regions.js';

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Choosing elements on a paper, with the mouse and the keys, and the marks that show it. */
export class Pointing {
  /** @param {import('./sheet.js').Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    /**
     * The region that was chosen last, since an element may have many.
     * @type {Region | undefined}
     */
    this.last = undefined;
    const { surface } = sheet;
    surface.onpointermove = (event) => this.hover(event.buttons ? undefined : this.regionAt(event));
    surface.onpointerleave = () => this.hover(undefined);
    surface.onpointerdown = (event) => event.button === 0 && attempt(() => this.press(event));
    surface.ondblclick = () => (/** @type {HTMLElement | null} */ (document.querySelector('#inspector textarea')) || editor).focus();
    surface.onkeydown = (event) => attempt(() => this.pressKey(event));
  }

  /** @param {MouseEvent} event */
  regionAt(event) {
    const { paper } = this.sheet;
    const { x, y } = paper ? this.sheet.dotAt(event) : { x: 0, y: 0 };
    return paper ? regionAt(paper, x, y) : undefined;
  }

  /** @param {Region | undefined} region */
  hover(region) {
    const { paper, surface } = this.sheet;
    this.sheet.part('pointer').hidden = !region;
    surface.classList.toggle('movable', Boolean(paper && region && placedBlockAround(choiceOf(paper, region))));
    if (region) this.sheet.place(this.sheet.part('pointer'), region);
  }

  /** @param {Region} region */
  pick(region) {
    const choice = choiceOf(/** @type {Paper} */ (this.sheet.paper), region);
    this.last = region;
    if (choice) choose(choice.file, choice.element.start);
    else say('That element is no longer in the source.');
    return choice;
  }

  /** @param {PointerEvent} event */
  press(event) {
    const { paper } = this.sheet;
    const { grip } = /** @type {HTMLElement} */ (event.target).dataset;
    const region = this.regionAt(event);
    const block = placedBlockAround(grip ? chosen() : region && this.pick(region));
    const placement = paper && block && Placement.of(paper, block);
    if (placement) drag(this.sheet, event, placement, grip);
  }

  /** @param {KeyboardEvent} event */
  pressKey(event) {
    const [{ paper }, arrow, choice] = [this.sheet, ARROWS[event.key], chosen()];
    if (!paper || !(arrow || ['Enter', 'Delete', 'Backspace'].includes(event.key))) return;
    event.preventDefault();
    const block = placedBlockAround(choice);
    const placement = block && Placement.of(paper, block);
    if (event.key === 'Enter') editor.focus();
    else if (!arrow) choice && remove(choice);
    else if (event.shiftKey) placement && placement.nudge(arrow[0], arrow[1]);
    else this.step(paper, arrow[0] + arrow[1]);
  }

  /** @param {Paper} paper @param {number} by */
  step(paper, by) {
    const choice = chosen();
    const marked = choice ? marksOf(paper, choice) : [];
    const index = paper.regions.indexOf(this.last && marked.includes(this.last) ? this.last : marked[0]);
    const region = paper.regions[Math.max(0, Math.min(index + by, paper.regions.length - 1))];
    if (!region) return;
    this.pick(region);
    this.hover(region);
    this.sheet.part('pointer').scrollIntoView({ block: 'nearest' });
    this.hover(undefined);
  }

  /** Marks the chosen element, and gives a placed block its handles. */
  mark() {
    const [{ paper }, choice] = [this.sheet, chosen()];
    const regions = paper && choice && choice.element.parent ? marksOf(paper, choice) : [];
    const marks = regions.map((region) => this.sheet.place(element('div', 'chosen'), region));
    const block = placedBlockAround(choice);
    const placement = paper && block && Placement.of(paper, block);
    if (placement) marks.push(this.sheet.place(handles(placement), placement.region));
    this.sheet.part('choice').replaceChildren(...marks);
  }
}
