// The compiler's messages: each in a list, and under its line.

import { button } from '../base/actions.js';
import { byId, element, fill } from '../base/dom.js';
import { on } from '../base/events.js';
import { baseName, resolved } from '../base/paths.js';
import { view } from '../base/view.js';
import { createPart } from '../files/creating.js';
import { labelOf, typeOf } from '../files/listing.js';
import { files } from '../files/store.js';
import { rendering } from '../paper/rendering.js';
import { valueOf } from '../text/xml-values.js';
import { editor, goTo, rangeOf } from './editor.js';

/** @type {{clear: () => void}[]} */
let notes = [];
let annotated = '';

/**
 * The part that an include in that place asks for in vain; empty if that is not what is wrong.
 * @param {Diagnostic} at
 */
function missingPart(at) {
  const file = files.get(at.file);
  const include = file && file.isXml && at.line > 0 && file.xml.elementAt(file.xml.offsetOf(at));
  const name = include && include.name === 'include' ? resolved(at.file, valueOf(include, 'src').trim()) : '';
  return rendering.missing.includes(name) && typeOf(name) === 'template' ? name : '';
}

/** @param {Diagnostic} it */
function listed(it) {
  const place = [baseName(it.file), it.line || ''].filter(Boolean).join(':');
  const text = [it.message, ...(it.line ? [] : it.hints)].join('\n');
  const main = button(`diagnostic ${it.severity}`, () => (it.line > 0 ? goTo(it) : undefined), element('b', '', place), ` ${text}`);
  const part = missingPart(it);
  return element('li', '', main, ...(part ? [button('create primary', () => createPart(part), `Create ${labelOf(part)}`)] : []));
}

function annotate() {
  const doc = editor.getDoc();
  annotated = view.shown;
  editor.operation(() => {
    notes.forEach((note) => note.clear());
    notes = rendering.diagnostics.filter((it) => it.file === view.shown && it.line > 0).flatMap((it) => {
      const [from, to] = rangeOf(doc, it);
      const text = element('div', `diagnostic ${it.severity}`, [it.message, ...it.hints].join('\n'));
      return [doc.markText(from, to, { className: `underline ${it.severity}` }), doc.addLineWidget(from.line, text)];
    });
  });
}

export function setUpProblems() {
  on(['rendered'], () => {
    annotate();
    fill(byId('problems'), [rendering.diagnostics, rendering.missing], () => rendering.diagnostics.map(listed));
  });
  on(['view'], () => annotated !== view.shown && annotate());
}
