import { button, iconButton } from '../base/actions.js';
import { byId, element, fill } from '../base/dom.js';
import { on } from '../base/events.js';
import { icon } from '../base/icons.js';
import { baseName, folderOf } from '../base/paths.js';
import { view } from '../base/view.js';
import { insertFile } from '../design/inserting.js';
import { askForFile } from './creating.js';
import { allFiles, dataOf, labelOf, onDisk } from './listing.js';
import { openFile } from './opening.js';
import { askToRename } from './renaming.js';
import { files } from './store.js';
import { chooseFiles } from './uploads.js';

/**
 * The class that marks a file's name, here and on its tab.
 * @param {string} name
 */
export function markOf(name) {
  const file = files.get(name);
  return !file ? '' : file.conflict ? 'conflict' : file.unsaved ? 'unsaved' : '';
}

/** @param {ListedFile & {mark: string, inUse: boolean, isShown: boolean}} file */
function row(file) {
  const label = labelOf(file.name);
  const opens = !['picture', 'font'].includes(file.kind);
  const name = element('span', 'file-name', element('i', '', folderOf(label)), baseName(label));
  const main = button(`open ${file.mark}`, () => (opens ? openFile(file) : insertFile(file)), icon(file.kind), name);
  main.title = file.kind === 'workbook' ? `Use ${label} as the data` : `${opens ? 'Open' : 'Insert'} ${label}`;
  const item = element('li', `${file.inUse ? 'in-use' : ''} ${file.isShown ? 'shown' : ''}`, main);
  if (file.kind === 'part') item.append(iconButton('add', `Include ${label}`, () => insertFile(file)));
  item.append(iconButton('rename', `Rename ${label}`, () => askToRename(file.name)));
  item.dataset.name = label;
  return item;
}

export function setUpFileList() {
  byId('file-tools').append(
    iconButton('add', 'New part or data file', askForFile),
    iconButton('upload', 'Copy in a picture, font, workbook or data file', () => chooseFiles()));
  on(['listing', 'files', 'view'], () => {
    const used = [view.template, dataOf()];
    const listed = allFiles()
      .map((it) => ({ ...it, mark: markOf(it.name), inUse: used.includes(it.name), isShown: it.name === view.shown }));
    fill(byId('files'), listed, () => listed.map(row));
    byId('more-files').hidden = onDisk.whole;
  });
}
