// Going from one template to another.

import { attempt } from '../base/actions.js';
import { byId } from '../base/dom.js';
import { emit, on } from '../base/events.js';
import { baseName, withoutEnding } from '../base/paths.js';
import { changeView, view } from '../base/view.js';
import { dataOf, exists, typeOf } from './listing.js';
import { attachments, drop, files, load, show } from './store.js';

/**
 * The files of the ready template that was opened last, with the text that they came with.
 * @type {Map<string, string>}
 */
let onTrial = new Map();

/** A ready template that was only looked at leaves no files behind for the next Save. */
export function endTrial() {
  const fresh = [...files.values()].filter((file) => onTrial.has(file.name) && !file.base.version);
  if (fresh.every((file) => file.text === onTrial.get(file.name))) {
    for (const name of onTrial.keys()) attachments.delete(name);
    fresh.forEach(drop);
  }
  onTrial = new Map();
}

/**
 * Files that exist stay as they are, and so do those that the page holds for another template.
 * @param {Map<string, string>} texts By the names of their files. @param {Map<string, string>} attached Others, in base64.
 */
export async function startTrial(texts, attached) {
  endTrial();
  const own = [...attached, ...texts].filter(([name]) => !files.has(name) && !attachments.has(name));
  for (const [name, bytes] of attached) if (!exists(name)) attachments.set(name, bytes);
  for (const [name, text] of texts) await load(name, text);
  onTrial = new Map(own);
}

/** @param {string} name @param {string} [text] What to start it with, if there is no such file. */
export async function openTemplate(name, text) {
  if (!onTrial.has(name)) endTrial();
  await load(name, text);
  if (name === view.template) changeView({ shown: name });
  else changeView({ template: name, shown: name, tabs: [name], record: 1 });
  await showDataTab();
}

/** @param {string} name Empty for none. */
export async function chooseData(name) {
  changeView({ dataOf: { ...view.dataOf, [view.template]: name }, record: 1 });
  await showDataTab();
}

async function showDataTab() {
  const name = dataOf();
  if (!name || typeOf(name) === 'workbook') return;
  // Compiling says what is wrong with one that cannot be read.
  if (await load(name).catch(() => null)) changeView({ tabs: [...new Set([...view.tabs, name])] });
}

/** @param {ListedFile} file */
export async function openFile({ name, kind }) {
  if (kind === 'template') return openTemplate(name);
  if (kind === 'workbook' || (kind === 'data' && !dataOf())) await chooseData(name);
  if (kind !== 'workbook') await show(name);
  return undefined;
}

/** Opens again what was open before a reload, as far as it is still there. */
export async function reopen() {
  await Promise.all([view.template, ...view.tabs].filter(Boolean).map((name) => load(name).catch(() => null)));
  const template = files.has(view.template) ? view.template : '';
  changeView({ template, tabs: view.tabs.filter((name) => files.has(name)), shown: files.has(view.shown) ? view.shown : template });
}

/** The address names the template, so the browser's Back leads to the one before, or to the gallery. */
export function setUpOpening() {
  const address = () => (view.template ? `#${encodeURI(view.template)}` : '');
  history.replaceState(view.template, '', address() || '/');
  on(['view'], () => {
    if (history.state !== view.template) history.pushState(view.template, '', address() || '/');
    document.title = view.template ? `${withoutEnding(baseName(view.template))} · Platen Studio` : 'Platen Studio';
    const returns = byId('desk').hidden && view.template;
    byId('gallery').hidden = Boolean(view.template);
    byId('desk').hidden = byId('palette').hidden = !view.template;
    if (returns) emit('chosen');
  });
  addEventListener('popstate', ({ state }) => attempt(() => {
    return state && exists(state) ? openTemplate(state) : changeView({ template: '' });
  }));
  byId('home').onclick = () => changeView({ template: '' });
}
