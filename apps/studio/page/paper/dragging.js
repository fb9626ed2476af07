// Moving and sizing a placed block with the pointer. The source changes once, when it is let go.

import { attempt } from '../base/actions.js';
import { element } from '../base/dom.js';

/** @typedef {import('../design/placement.js').Placement} Placement */

/** Pixels that the pointer may slip during a click. */
const SLIP = 4;
/**
 * Which edges each handle moves, across and down the paper.
 * @type {Record<string, number[]>}
 */
const GRIPS = { nw: [-1, -1], ne: [1, -1], sw: [-1, 1], se: [1, 1], n: [0, -1], s: [0, 1], w: [-1, 0], e: [1, 0] };

/** @param {Placement} placement */
export function handles(placement) {
  const grips = Object.keys(GRIPS).filter((grip) => grip.length === 2 || !placement.keepsShape);
  return element('div', 'handles', ...grips.map((grip) => {
    const handle = element('div', `handle ${grip}`);
    handle.dataset.grip = grip;
    return handle;
  }));
}

/**
 * Follows the pointer from the press `start` until it is let go. Esc gives up.
 * @param {import('./sheet.js').Sheet} sheet @param {PointerEvent} start @param {Placement} placement @param {string} [grip]
 */
export function drag(sheet, start, placement, grip) {
  const [ghost, origin, over] = [sheet.part('ghost'), sheet.dotAt(start), new AbortController()];
  /** @type {Box | undefined} */
  let box;
  const end = () => {
    over.abort();
    ghost.hidden = true;
  };
  const { signal } = over;
  addEventListener('pointermove', (event) => {
    if (!box && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < SLIP) return;
    const { x, y } = sheet.dotAt(event);
    const step = event.altKey ? 0.1 : 0.5;
    box = grip ? placement.resized(GRIPS[grip], x - origin.x, y - origin.y, step) : placement.moved(x - origin.x, y - origin.y, step);
    const words = grip ? `${box.width.toFixed(1)} × ${box.height.toFixed(1)} mm` : `${box.x.toFixed(1)}, ${box.y.toFixed(1)} mm`;
    sheet.place(ghost, placement.onPaper(box)).replaceChildren(element('span', '', words));
    ghost.hidden = false;
  }, { signal });
  addEventListener('pointerup', () => {
    end();
    attempt(() => box && placement.write(box));
  }, { signal });
  addEventListener('pointercancel', end, { signal });
  addEventListener('keydown', (event) => event.key === 'Escape' && end(), { signal });
}
