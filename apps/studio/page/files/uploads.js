// Files that are dropped, pasted or chosen: each is copied into the folder, and put to use.

import { attempt } from '../base/actions.js';
import { element } from '../base/dom.js';
import { endingOf, resolved } from '../base/paths.js';
import { ask, server } from '../base/server.js';
import { view } from '../base/view.js';
import { insertColumn, insertFile } from '../design/inserting.js';
import { allFiles, endingsOf, freeName, labelOf, refreshListing, typeOf } from './listing.js';
import { chooseData, openFile } from './opening.js';
import { attachments, files } from './store.js';

/** @param {Blob} blob @returns {Promise<string>} */
function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^]*,|^data:$/, ''));
    reader.onerror = () => reject(new Error('The file could not be read.'));
    reader.readAsDataURL(blob);
  });
}

/**
 * Gives the name that it got.
 * @param {File} file
 */
async function copyIn(file) {
  const known = Object.keys(server.endings).flatMap(endingsOf).join(' ');
  if (!typeOf(file.name)) throw new Error(`${file.name} is not of a kind that the studio takes: ${known}`);
  if (file.size > server.largestUpload) throw new Error(`${file.name} is larger than the limit of ${server.largestUpload >> 20} MB.`);
  const wanted = resolved(view.template || server.template, file.name.replace(/^\.+(?=.*\.)/, '').replace(/^\./, 'file.'));
  // The server knows nothing of the names of files that are still to be saved.
  const held = files.get(wanted);
  const isPromised = (held && held.unsaved) || attachments.has(wanted);
  const { name } = await ask('upload', { name: isPromised ? freeName(wanted) : wanted, bytes: await base64Of(file) });
  await refreshListing();
  return /** @type {string} */ (name);
}

/** @param {File[]} list */
async function bringIn(list) {
  const names = [];
  for (const file of list) {
    const name = await copyIn(file);
    const { kind } = allFiles().find((it) => it.name === name) || { kind: typeOf(name) };
    names.push(labelOf(name));
    if (kind === 'template') await openFile({ name, kind });
    else if (view.template && ['data', 'workbook'].includes(kind)) await chooseData(name).then(insertColumn);
    else if (view.template) await insertFile({ name, kind });
  }
  return `Copied into the folder: ${names.join(', ')}`;
}

/** @param {string[]} types */
export function chooseFiles(types = Object.keys(server.endings)) {
  document.querySelectorAll('input[type=file]').forEach((old) => old.remove());
  const input = Object.assign(element('input', ''), { type: 'file', multiple: true, hidden: true });
  input.accept = types.flatMap(endingsOf).join(',');
  input.onchange = () => attempt(() => bringIn(Array.from(input.files || [])));
  document.body.append(input);
  input.click();
}

export function setUpUploads() {
  /** @param {Event} event @param {DataTransfer | null} transfer */
  const take = (event, transfer) => {
    document.body.classList.remove('dropping');
    const list = Array.from(transfer ? transfer.files : []);
    // Cells that are copied from a spreadsheet come with a picture of themselves.
    const isText = transfer && event.type === 'paste' && transfer.types.includes('text/plain') &&
      list.every((file) => file.name === `image${endingOf(file.name)}`);
    if (list.length === 0 || isText) return;
    event.preventDefault();
    event.stopPropagation();
    attempt(() => bringIn(list));
  };
  addEventListener('paste', (event) => take(event, /** @type {ClipboardEvent} */ (event).clipboardData), true);
  addEventListener('drop', (event) => take(event, event.dataTransfer), true);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer || !event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.add('dropping');
  }, true);
  addEventListener('dragleave', (event) => event.relatedTarget || document.body.classList.remove('dropping'));
}
