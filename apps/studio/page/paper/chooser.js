// Finding a printer by what is written on it.

import { button } from '../base/actions.js';
import { openDialog } from '../base/dialog.js';
import { byId, element, fillSelect } from '../base/dom.js';
import { on } from '../base/events.js';
import { ask } from '../base/server.js';
import { changeView, view } from '../base/view.js';
import { paperName, printerName, traitsOf } from './names.js';

/** @type {Model[]} */
let catalogue = [];
on(['start'], () => (catalogue = []));

/**
 * Neither case nor punctuation counts.
 * @param {string} text
 */
const squeezed = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/**
 * The best first: "TM-T88V" is that model before it is the start of "TM-T88VI".
 * @param {string} typed @param {string} language
 */
function matching(typed, language) {
  const [whole, words] = [squeezed(typed), typed.split(/\s+/).map(squeezed)];
  const names = (/** @type {Model} */ it) => [it.model, printerName(it), it.name].map(squeezed);
  const rank = (/** @type {Model} */ it) => (names(it).includes(whole) ? 0 : names(it).some((name) => name.includes(whole)) ? 1 : 2);
  return catalogue
    .filter((it) => !language || it.language === language)
    .filter((it) => words.every((word) => [...names(it), squeezed(traitsOf(it))].some((name) => name.includes(word))))
    .sort((a, b) => rank(a) - rank(b) || printerName(a).localeCompare(printerName(b), 'en', { numeric: true }));
}

/** @param {Model} model @param {(column: string) => void} add */
function row(model, add) {
  const about = `${traitsOf(model)} · prints ${Math.round(model.widthMm)} mm`;
  const papers = model.papers.length < 2 ? [] : model.papers.map((paper) => {
    return button('paper-choice', () => add(paper === model.paper ? model.name : `${model.name}@${paper}`), paperName(paper));
  });
  const main = button('model', () => add(model.name), element('b', '', printerName(model)), element('span', '', about));
  return element('li', '', main, element('span', 'paper-choices', ...papers));
}

export async function choosePrinter() {
  const input = Object.assign(element('input', ''), { id: 'model', placeholder: 'What is written on it, such as TM-T88V' });
  const [languages, list] = [element('select', ''), element('ul', 'models')];
  const form = element('form', 'search', input, languages);
  input.autocomplete = 'off';
  input.setAttribute('aria-label', 'Printer');
  languages.setAttribute('aria-label', 'Printer language');
  const dialog = openDialog('Add a printer', form, list, element('div', 'buttons', button('', () => dialog.close(), 'Close')));
  const add = (/** @type {string} */ column) => {
    dialog.close();
    changeView({ columns: [...new Set([...view.columns, column])] });
    byId('papers').scrollTo({ left: byId('papers').scrollWidth });
  };
  const loaded = catalogue.length > 0 ? Promise.resolve() : ask('models').then(({ models }) => void (catalogue = models));
  const show = () => {
    const rows = matching(input.value, languages.value).map((model) => row(model, add));
    const none = element('li', 'hint', 'No model has that name. Most others print as one of the generic models: type "generic".');
    list.replaceChildren(...(rows.length > 0 || catalogue.length === 0 ? rows : [none]));
  };
  input.oninput = languages.onchange = show;
  form.onsubmit = async (event) => {
    event.preventDefault();
    await loaded;
    const [best] = matching(input.value, languages.value);
    if (best && input.value.trim()) add(best.name);
  };
  await loaded;
  const all = [...new Set(catalogue.map((model) => model.language))].sort();
  fillSelect(languages, [['', 'Every language'], ...all.map((language) => [language, language])], '');
  show();
}
