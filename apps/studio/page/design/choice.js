// The chosen element is the one at the editor's cursor, so the source, the paper and the panel cannot disagree.

import { on } from '../base/events.js';
import { changeView, view } from '../base/view.js';
import { editor, shownFile } from '../source/editor.js';

/** @typedef {{file: import('../files/open-file.js').OpenFile, element: XmlElement}} Choice */

/** @returns {Choice | undefined} */
export function chosen() {
  const file = shownFile();
  if (!file || !file.isXml) return undefined;
  const { xml, doc } = file;
  const cursor = doc.getCursor('from');
  // At either end of a line, the cursor means what stands on that line.
  const line = doc.getLine(cursor.line);
  const ch = line.trim() ? Math.max(line.search(/\S/), Math.min(cursor.ch, line.trimEnd().length - 1)) : cursor.ch;
  const element = xml.elementAt(doc.indexFromPos({ line: cursor.line, ch })) || xml.root;
  return element && { file, element };
}

/** @param {Choice['file']} file @param {number} start Of the element. */
export function choose(file, start) {
  const { name } = file.xml.elementAt(start) || { name: '' };
  changeView({ tabs: [...new Set([...view.tabs, file.name])], shown: file.name });
  const [from, to] = [start, start + 1 + name.length].map((offset) => file.doc.posFromIndex(offset));
  editor.setSelection(from, to, { scroll: false });
  editor.scrollIntoView(from, 60);
}

export function setUpChoice() {
  /** @type {{clear: () => void} | undefined} */
  let mark;
  on(['chosen', 'edited'], () => {
    const choice = chosen();
    if (mark) mark.clear();
    if (!choice || !choice.element.parent) return;
    const { doc } = choice.file;
    mark = doc.markText(doc.posFromIndex(choice.element.start), doc.posFromIndex(choice.element.end), { className: 'chosen-source' });
  });
}
