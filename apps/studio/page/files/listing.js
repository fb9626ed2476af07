// The files in the folder, and those that will be there once they are saved.

import { emit } from '../base/events.js';
import { endingOf, relative, resolved, withoutEnding } from '../base/paths.js';
import { ask, server } from '../base/server.js';
import { view } from '../base/view.js';
import { attachments, files } from './store.js';

/** @type {{files: ListedFile[], whole: boolean}} */
export let onDisk = { files: [], whole: true };

export async function refreshListing() {
  onDisk = await ask('files');
  emit('listing');
}

/**
 * By its ending; empty if the studio has no use for it.
 * @param {string} name
 */
export function typeOf(name) {
  return Object.keys(server.endings).find((type) => endingsOf(type).includes(endingOf(name))) || '';
}

/** @param {string} type */
export function endingsOf(type) {
  return server.endings[type].trim().split(' ');
}

/**
 * Those of a folder come before its subfolders.
 * @returns {ListedFile[]}
 */
export function allFiles() {
  const kinds = new Map(onDisk.files.map(({ name, kind }) => [name, kind]));
  for (const name of attachments.keys()) kinds.set(name, typeOf(name));
  for (const file of files.values()) {
    const root = file.isXml && file.xml.root;
    if (root && ['receipt', 'label'].includes(root.name)) kinds.set(file.name, 'template');
    else if (root && ['part', 'messages'].includes(root.name)) kinds.set(file.name, root.name);
    else if (!kinds.has(file.name)) kinds.set(file.name, typeOf(file.name) || (file.name === server.template ? 'template' : 'data'));
  }
  const depth = (/** @type {string} */ name) => Math.min(labelOf(name).split('/').length, 2);
  return [...kinds].map(([name, kind]) => ({ name, kind })).sort((a, b) => depth(a.name) - depth(b.name) || a.name.localeCompare(b.name));
}

/** @param {ListedFile} file */
export const isData = ({ kind }) => kind === 'data' || kind === 'workbook';

/** @param {string} name */
export function exists(name) {
  return files.has(name) || attachments.has(name) || onDisk.files.some((it) => it.name === name);
}

/**
 * A name as the user sees it.
 * @param {string} name
 */
export function labelOf(name) {
  return relative(server.template, name);
}

/**
 * The name for a new file that the user calls `typed`. Throws if there can be none.
 * @param {string} typed @param {string} ending It is added unless `typed` has one that the studio knows.
 */
export function newName(typed, ending) {
  if (/(^|\/)(\.[^./][^/]*|\.?\.?)$/.test(typed)) throw new Error('Give the file a name that starts with a letter or a digit.');
  const name = resolved(server.template, typeOf(typed) ? typed : typed + ending);
  if (exists(name)) throw new Error(`There is a file ${labelOf(name)} already.`);
  return name;
}

/**
 * `name`, with a number if that is taken.
 * @param {string} name
 */
export function freeName(name) {
  let free = name;
  for (let number = 2; exists(free); number++) free = `${withoutEnding(name)}-${number}${endingOf(name)}`;
  return free;
}

/**
 * The data file of a template: the one that was chosen, or else one of the same name beside it.
 * @param {string} template
 */
export function dataOf(template = view.template) {
  if (template in view.dataOf) return view.dataOf[template];
  return [...endingsOf('data'), ...endingsOf('workbook')].map((ending) => withoutEnding(template) + ending).find(exists) || '';
}
