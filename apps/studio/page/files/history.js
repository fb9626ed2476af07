// Each file has its own undo history. This keeps the order of the steps among them, for Undo outside the editor.

/** @typedef {import('./open-file.js').OpenFile} OpenFile */

/** @type {{undo: OpenFile[], redo: OpenFile[]}} */
const steps = { undo: [], redo: [] };

/** @param {OpenFile} file */
export function recordSteps(file) {
  file.doc.on('historyAdded', () => {
    steps.undo.push(file);
    steps.redo = [];
  });
}

/** @param {OpenFile} file */
export function forgetSteps(file) {
  steps.undo = steps.undo.filter((it) => it !== file);
  steps.redo = steps.redo.filter((it) => it !== file);
}

/**
 * The file of the step that is next.
 * @param {'undo' | 'redo'} way
 */
export function nextStep(way) {
  return steps[way].filter((file) => !file.locked && file.doc.historySize()[way] > 0).pop();
}

/** @param {'undo' | 'redo'} way @param {OpenFile | undefined} file */
export function takeStep(way, file = nextStep(way)) {
  if (!file || file.locked || file.doc.historySize()[way] === 0) return;
  const index = steps[way].lastIndexOf(file);
  if (index >= 0) steps[way].splice(index, 1);
  steps[way === 'undo' ? 'redo' : 'undo'].push(file);
  file.doc[way]();
}
