// The files that the page holds: those with a tab, and the parts that the template includes.

import { say } from '../base/actions.js';
import { emit } from '../base/events.js';
import { ask } from '../base/server.js';
import { changeView, view } from '../base/view.js';
import { forgetSteps, recordSteps } from './history.js';
import { OpenFile } from './open-file.js';

/** @type {Map<string, OpenFile>} */
export const files = new Map();

/**
 * The pictures and workbooks of a ready template, in base64, until they are saved with it.
 * @type {Map<string, string>}
 */
export const attachments = new Map();

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/**
 * Reads and writes go one at a time, so that the page never takes its own write for somebody else's.
 * @template T @param {() => Promise<T>} work @returns {Promise<T>}
 */
export function inTurn(work) {
  const done = queue.then(work).finally(() => emit('files'));
  queue = done.catch(() => {});
  return done;
}

export function unsavedFiles() {
  return [...files.values()].filter((file) => file.unsaved);
}

/** @param {OpenFile} file */
export function hold(file) {
  files.set(file.name, file);
  recordSteps(file);
  file.doc.on('beforeChange', () => say(''));
  file.doc.on('change', () => emit('edited', 'files'));
  return file;
}

/**
 * @param {string} name @param {string} [text] What to start it with, if there is no such file.
 * @returns {Promise<OpenFile>}
 */
export async function load(name, text) {
  return files.get(name) || inTurn(async () => {
    /** @type {DiskFile} */
    const disk = await ask('read', { name });
    if (!disk.version && text === undefined) throw new Error(`There is no file ${name}.`);
    return files.get(name) || hold(new OpenFile(disk, disk.version ? disk.text : text));
  });
}

/**
 * Gives it a tab, and shows it.
 * @param {string} name @param {string} [text] As for `load`.
 */
export async function show(name, text) {
  const file = await load(name, text);
  changeView({ tabs: [...new Set([...view.tabs, name])], shown: name });
  return file;
}

/**
 * What was not saved of it is lost.
 * @param {OpenFile} file
 */
export function drop(file) {
  files.delete(file.name);
  forgetSteps(file);
  const tabs = view.tabs.filter((name) => name !== file.name);
  const template = view.template === file.name && !file.base.version ? '' : view.template;
  changeView({ tabs, template, shown: view.shown === file.name ? template : view.shown });
  emit('edited', 'files');
}

export function followDisk() {
  return inTurn(async () => {
    await Promise.all([...files.values()].map((file) => file.followDisk()));
    // A part that was only held for the paper's sake has no text of the user's to keep.
    for (const file of files.values()) {
      if (file.conflict && !file.isEdited && !view.tabs.includes(file.name)) drop(file);
    }
  });
}
