// Undo and Redo for what is done outside the editor: on the paper, in the panel and from the palette.

import { iconButton } from '../base/actions.js';
import { byId } from '../base/dom.js';
import { on } from '../base/events.js';
import { view } from '../base/view.js';
import { nextStep, takeStep } from '../files/history.js';
import { labelOf } from '../files/listing.js';

/**
 * A step in a file that is not shown would go unseen, so it is named.
 * @param {'undo' | 'redo'} way
 */
function step(way) {
  const file = nextStep(way);
  takeStep(way);
  return file && file.name !== view.shown ? `${way === 'undo' ? 'Undid' : 'Redid'} a change in ${labelOf(file.name)}.` : '';
}

export function setUpUndo() {
  const undo = iconButton('undo', 'Undo (Ctrl+Z)', () => step('undo'));
  const redo = iconButton('redo', 'Redo (Ctrl+Shift+Z)', () => step('redo'));
  byId('history').append(undo, redo);
  on(['files'], () => {
    undo.disabled = !nextStep('undo');
    redo.disabled = !nextStep('redo');
  });
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    const hasItsOwn = event.target instanceof Element && event.target.closest('.CodeMirror, dialog');
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || hasItsOwn || !view.template) return;
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo).click();
  });
}
