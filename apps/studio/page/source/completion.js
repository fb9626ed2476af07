import { server } from '../base/server.js';

/** @param {any} editor */
function beforeCursor(editor) {
  const cursor = editor.getCursor();
  return editor.getLine(cursor.line).slice(0, cursor.ch);
}

/**
 * The part of a filter's name that has been typed, or null.
 * @param {any} editor
 */
function typedFilter(editor) {
  const match = /(?:\{\{[^}]*|(?:value|for|if)="[^"]*)\|\s*(\w*)$/.exec(beforeCursor(editor));
  return match && match[1];
}

/** @param {any} editor */
function filterHints(editor) {
  const typed = typedFilter(editor);
  const to = editor.getCursor();
  if (typed === null) return null;
  const list = server.vocabulary.filters.filter((name) => name.startsWith(typed));
  return { list, from: { line: to.line, ch: to.ch - typed.length }, to };
}

/**
 * Offers the elements, attributes, values or filters that may come next.
 * @param {any} editor
 */
export function complete(editor) {
  if (editor.getMode().name !== 'platen') return;
  const hint = typedFilter(editor) === null ? CodeMirror.hint.xml : filterHints;
  editor.showHint({ hint, schemaInfo: server.vocabulary.elements, completeSingle: false });
}

/** @param {any} editor @param {string} typed */
export function invitesCompletion(editor, typed) {
  if (typed.length !== 1 || editor.state.completionActive) return false;
  if (typedFilter(editor) !== null) return /\w/.test(typed);
  return /<\/?[\w-]*$|<\w+(\s+[\w-]+="[^"]*")*\s+[\w-]+(=")?$/.test(beforeCursor(editor));
}
