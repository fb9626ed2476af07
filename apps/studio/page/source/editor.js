import { byId } from '../base/dom.js';
import { emit, on } from '../base/events.js';
import { endingOf } from '../base/paths.js';
import { view } from '../base/view.js';
import { takeStep } from '../files/history.js';
import { files, show } from '../files/store.js';
import { complete, invitesCompletion } from './completion.js';

CodeMirror.defineMode('platen', (/** @type {object} */ config) =>
  CodeMirror.overlayMode(CodeMirror.getMode(config, 'xml'), {
    token(/** @type {any} */ stream) {
      if (stream.match(/^\{\{.*?(\}\}|$)/)) return 'expression';
      while (stream.next() && !stream.match('{{', false));
      return null;
    },
  }));

export const editor = CodeMirror(byId('editor'), { lineNumbers: true, lineWrapping: true, screenReaderLabel: 'Source' });

export function shownFile() {
  return files.get(view.shown);
}

/** The start and end of a place. Its columns count characters; CodeMirror's count UTF-16 units. */
export function rangeOf(/** @type {any} */ doc, /** @type {Place} */ place) {
  const line = Math.min(place.line, doc.lineCount()) - 1;
  const characters = [...doc.getLine(line)];
  return [place.column - 1, place.column - 1 + Math.max(place.length, 1)]
    .map((column) => ({ line, ch: characters.slice(0, column).join('').length }));
}

/** @param {Place} place */
export async function goTo(place) {
  const [from, to] = rangeOf((await show(place.file)).doc, place);
  editor.focus();
  editor.setSelection(from, to);
  editor.scrollIntoView(from, 120);
}

/** Where tabs part the cells, the key types one. */
function partsCellsByTabs() {
  const file = shownFile();
  return Boolean(file && file.hasCells && (endingOf(file.name) === '.tsv' || file.doc.getLine(0).includes('\t')));
}

function pressTab() {
  if (partsCellsByTabs()) editor.replaceSelection('\t', 'end', '+input');
  else editor.execCommand(editor.somethingSelected() ? 'indentMore' : 'insertSoftTab');
}

function leave() {
  const next = /** @type {HTMLElement | null} */ (document.querySelector('#problems button, .sheet:not([hidden]) .paper'));
  (next || byId('add-printer')).focus();
}

function showFile() {
  const file = shownFile();
  if (!file || !view.template) return;
  const isAnother = editor.getDoc() !== file.doc;
  if (isAnother) editor.swapDoc(file.doc);
  editor.setOption('readOnly', Boolean(file.locked));
  editor.setOption('tabSize', partsCellsByTabs() ? 12 : 2);
  if (isAnother) emit('chosen');
}

export function setUpEditor() {
  editor.setOption('extraKeys', {
    'Ctrl-Space': complete,
    Tab: pressTab,
    'Shift-Tab': 'indentLess',
    // Indenting the new line of a table would put white space into its first cell.
    Enter: () => (editor.getMode().name === 'null' ? editor.replaceSelection('\n', 'end', '+input') : CodeMirror.Pass),
    Esc: leave,
  });
  CodeMirror.commands.undo = () => takeStep('undo', shownFile());
  CodeMirror.commands.redo = () => takeStep('redo', shownFile());
  editor.on('inputRead', (/** @type {any} */ _, /** @type {{text: string[]}} */ change) => {
    if (invitesCompletion(editor, change.text.join('\n'))) complete(editor);
  });
  editor.on('cursorActivity', () => emit('chosen'));
  new ResizeObserver(() => editor.refresh()).observe(byId('editor'));
  on(['view', 'files'], showFile);
}
