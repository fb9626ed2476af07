// The editor knows one kind of line end and no byte-order mark. A file may have a mark and several kinds: a spreadsheet
// ends its rows with CR LF, and breaks a line inside a quoted cell with LF alone. Each line gets back the end it had.

import { origins } from './diff.js';

export const BYTE_ORDER_MARK = '\ufeff';
const LINE_END = /\r\n?|\n/g;

/**
 * As the editor holds it.
 * @param {string} text
 */
export function plain(text) {
  return (text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text).replace(LINE_END, '\n');
}

/**
 * For each line of a table, whether it ends inside a quoted cell.
 * @param {string[]} lines
 */
export function endsInCell(lines) {
  let inside = false;
  return lines.map((line) => {
    // A quote opens a cell only at its start, so 12" is a size.
    const rest = `${inside ? '"' : ''}${line}`.replace(/(^|[,;\t|]) *"(?:[^"]|"")*"(?!")/g, '$1x');
    inside = /(^|[,;\t|]) *"/.test(rest);
    return inside;
  });
}

/** @param {string[]} ends */
function commonest(ends) {
  const count = (/** @type {string} */ end) => ends.filter((it) => it === end).length;
  return ['\n', '\r\n', '\r'].reduce((best, end) => (count(end) > count(best) ? end : best));
}

/**
 * The editor's `text`, with the mark and the line ends of `earlier`.
 * @param {string} text @param {string} earlier @param {boolean} hasCells
 */
export function dressedAs(text, earlier, hasCells) {
  const mark = earlier.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (!earlier.includes('\r')) return mark + text;
  const ends = /** @type {string[]} */ (earlier.match(LINE_END));
  const [before, after] = [plain(earlier).split('\n'), text.split('\n')];
  const [wasInCell, isInCell] = [before, after].map((lines) => (hasCells ? endsInCell(lines) : lines.map(() => false)));
  const [ofRows, ofCells] = [false, true].map((inCell) => commonest(ends.filter((_, index) => wasInCell[index] === inCell)));
  const from = origins(before, after, (hunk) => after.slice(hunk.start, hunk.end)
    .map((_, index) => (hunk.to - hunk.from === hunk.end - hunk.start ? hunk.from + index : -1)));
  return mark + after.map((line, index) => {
    if (index === after.length - 1) return line;
    const own = wasInCell[from[index]] === isInCell[index] && ends[from[index]];
    return line + (own || (isInCell[index] ? ofCells : ofRows));
  }).join('');
}
