// The controls of the panel. Each edits one thing about whichever element is chosen, and follows the source.

import { attempt, button } from '../base/actions.js';
import { element, fill, fillSelect } from '../base/dom.js';
import { settingAttributes, settingWords, wordsOf } from '../text/xml-edits.js';
import { valueOf } from '../text/xml-values.js';
import { chosen } from './choice.js';
import { valuesAt } from './data-names.js';

const MOST_NAMES_OFFERED = 60;

/**
 * @typedef {import('./choice.js').Choice} Choice
 * @typedef {{node: HTMLElement, follow: (choice: Choice) => void}} Control
 */

/** @param {(choice: Choice) => Edit[]} edits @param {boolean} continues */
function change(edits, continues = false) {
  const choice = chosen();
  attempt(() => choice && choice.file.apply(edits(choice), continues));
}

/** @param {string} name @param {string} value @returns {(choice: Choice) => Edit[]} */
const setting = (name, value) => ({ file, element: it }) => settingAttributes(file.xml, it, { [name]: value });

/**
 * The paper follows each key, and all that is typed in one go is one step to undo.
 * @param {HTMLInputElement | HTMLTextAreaElement} input @param {(choice: Choice) => string} read
 * @param {(value: string) => (choice: Choice) => Edit[]} write @param {boolean} waitsWhenEmpty
 * @returns {Control['follow']}
 */
function typed(input, read, write, waitsWhenEmpty) {
  let [known, isTyping] = ['', false];
  const send = () => {
    if (input.value === known) return;
    known = input.value;
    change(write(known), isTyping);
    isTyping = true;
  };
  input.spellcheck = false;
  // An attribute that is emptied on the way to another value keeps its place in the tag.
  input.oninput = () => (input.value || !waitsWhenEmpty) && send();
  input.onchange = input.onblur = () => {
    send();
    isTyping = false;
  };
  return (choice) => {
    if (read(choice) === known || (isTyping && read(choice) === known.trim())) return;
    known = input.value = read(choice);
    isTyping = false;
  };
}

/**
 * The words of a paragraph, or the data of a symbol, with a button for each value that the data has.
 * @returns {Control}
 */
export function wordsField() {
  const input = Object.assign(element('textarea', ''), { rows: 2, placeholder: 'Words, or {{ name }} from the data' });
  input.setAttribute('aria-label', 'Words');
  input.title = '{{ name }} prints a value of the data';
  const read = (/** @type {Choice} */ { file, element: it }) => (wordsOf(file.xml, it) || { text: '' }).text;
  const show = typed(input, read, (text) => ({ file, element: it }) => settingWords(file.xml, it, text), false);
  const names = element('div', 'names');
  const put = (/** @type {string} */ expression) => {
    input.focus();
    input.setRangeText(`{{ ${expression} }}`, input.selectionStart, input.selectionEnd, 'end');
    input.dispatchEvent(new Event('change'));
  };
  return {
    node: element('div', '', input, names),
    follow(choice) {
      show(choice);
      const values = valuesAt(choice.element).slice(0, MOST_NAMES_OFFERED).map(({ expression, field }) => [expression, field.example]);
      fill(names, values, () => values.map(([name, title]) => Object.assign(button('', () => put(name), name), { title })));
    },
  };
}

/**
 * @param {string} name @param {string} help @param {string[] | null} values Those that it takes.
 * @param {string[]} suggestions Some that it takes among others. @returns {Control}
 */
export function attributeField(name, help, values, suggestions) {
  const input = values ? element('select', '') : element('input', '');
  const node = element('label', 'field', element('span', '', name), input);
  const read = (/** @type {Choice} */ choice) => valueOf(choice.element, name);
  node.title = help;
  input.name = name;
  /** @type {Control['follow']} */
  let show = (choice) => fillSelect(input, [...new Set(['', ...(values || []), read(choice)])].map((it) => [it, it]), read(choice));
  if (input instanceof HTMLInputElement) {
    const list = Object.assign(element('datalist', '', ...suggestions.map((it) => new Option(it))), { id: `values-of-${name}` });
    if (suggestions.length > 0) input.setAttribute('list', node.appendChild(list).id);
    input.autocomplete = 'off';
    show = typed(input, read, (value) => setting(name, value), true);
  } else {
    input.onchange = () => change(setting(name, input.value));
  }
  return {
    node,
    follow(choice) {
      show(choice);
      node.classList.toggle('is-set', read(choice) !== '');
    },
  };
}

/**
 * A button that sets an attribute to one value, or takes that away.
 * @returns {Control}
 */
export function toggle(/** @type {string} */ name, /** @type {string} */ value, /** @type {Node | string} */ face) {
  const node = element('button', `plain toggle-${name}-${value}`, face);
  node.title = value === 'true' ? name : `${name} ${value}`;
  node.setAttribute('aria-label', node.title);
  node.onclick = () => change((choice) => setting(name, valueOf(choice.element, name) === value ? '' : value)(choice));
  return { node, follow: (choice) => node.setAttribute('aria-pressed', String(valueOf(choice.element, name) === value)) };
}
