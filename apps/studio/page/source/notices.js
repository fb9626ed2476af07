// What the user must know of the file that is shown: a change on disk, a lock, or its encoding.

import { button, onPress } from '../base/actions.js';
import { byId, element, fill } from '../base/dom.js';
import { emit, on } from '../base/events.js';
import { changeView, view } from '../base/view.js';
import { drop } from '../files/store.js';
import { hunks } from '../text/diff.js';
import { plain } from '../text/line-ends.js';
import { shownFile } from './editor.js';

/** @typedef {import('../files/open-file.js').OpenFile} OpenFile */

const MOST_LINES_SHOWN = 200;

/**
 * The lines in which the disk's text and the page's differ.
 * @param {string} theirs @param {string} mine
 */
function differences(theirs, mine) {
  const [before, after] = [theirs.split('\n'), mine.split('\n')];
  /** @type {(lines: string[], from: number, to: number, side: string) => string[][]} */
  const rows = (lines, from, to, side) => lines.slice(from, to).map((line, index) => [side, String(from + index + 1), line]);
  const all = hunks(before, after).flatMap((it) => [...rows(before, it.from, it.to, 'disk'), ...rows(after, it.start, it.end, 'mine')]);
  const shown = all.slice(0, MOST_LINES_SHOWN).map(([side, number, line]) => {
    return element('li', side, element('b', '', `${side} ${number}`), element('span', '', line));
  });
  return all.length > shown.length ? [...shown, element('li', '', `and ${all.length - shown.length} more lines`)] : shown;
}

/** @param {string} id @param {string} label @param {() => void} choose */
function choice(id, label, choose) {
  return Object.assign(button('', () => {
    choose();
    emit('edited', 'files');
    return '';
  }, label), { id });
}

/** @param {OpenFile} file @param {DiskFile} disk */
function conflictNotice(file, disk) {
  if (disk.version) {
    return [element('span', '', 'This file has changed on disk since you began editing it.'),
      choice('theirs', 'Load the disk\'s', () => file.adopt(disk)), choice('mine', 'Keep mine', () => file.keepMine())];
  }
  const letGo = () => {
    if (file.name === view.template) changeView({ template: '' });
    drop(file);
  };
  return [element('span', '', 'This file has been deleted on disk. If you keep its text, saving writes it again.'),
    choice('theirs', 'Let it go', letGo), choice('mine', 'Keep the text', () => file.keepMine())];
}

/**
 * A template says so in its declaration, and any other file by a byte-order mark.
 * @param {OpenFile} file
 */
function changeToUtf8(file) {
  const declared = /^(\s*<\?xml[^>]*encoding\s*=\s*["'])([^"']*)/.exec(file.text);
  if (declared) file.apply([{ from: declared[1].length, to: declared[0].length, text: 'UTF-8' }]);
  else file.addsMark = true;
  emit('edited', 'files');
  return 'Saving will write this file in UTF-8.';
}

function showNotices() {
  const file = shownFile();
  if (!file) return;
  const { conflict, locked, base } = file;
  const compares = conflict && conflict.version;
  byId('conflict').hidden = !conflict;
  fill(byId('conflict'), [file.name, conflict && conflict.version], () => (conflict ? conflictNotice(file, conflict) : []));
  byId('differences').hidden = !compares;
  byId('differences').replaceChildren(...(compares ? differences(plain(conflict.text), file.text) : []));
  byId('locked').hidden = !locked;
  byId('locked').textContent = locked;
  byId('encoding').textContent = file.addsMark || base.encoding === 'UTF-8' ? '' : base.encoding;
  byId('to-utf8').hidden = file.addsMark || Boolean(locked) || /^(UTF-\d+(LE|BE)?)?$/.test(base.encoding);
}

export function setUpNotices() {
  onPress(byId('to-utf8'), () => changeToUtf8(/** @type {OpenFile} */ (shownFile())));
  on(['view', 'files'], showNotices);
}
