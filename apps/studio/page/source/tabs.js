import { button, iconButton } from '../base/actions.js';
import { askUser } from '../base/dialog.js';
import { byId, element, fill } from '../base/dom.js';
import { on } from '../base/events.js';
import { baseName } from '../base/paths.js';
import { changeView, view } from '../base/view.js';
import { markOf } from '../files/file-list.js';
import { labelOf } from '../files/listing.js';
import { drop, files, show, unsavedFiles } from '../files/store.js';

/**
 * Closing the template leads back to the gallery.
 * @param {string} name
 */
export function closeFile(name) {
  const file = files.get(name);
  if (!file) return undefined;
  const close = () => {
    if (name === view.template) changeView({ template: '' });
    drop(file);
  };
  if (!file.unsaved) return close();
  return askUser({ title: `Close ${labelOf(name)}?`, text: 'Its text has not been saved.', verb: 'Discard it' }, close);
}

/** @param {{name: string, mark: string, isShown: boolean}} tab */
function tabFor({ name, mark, isShown }) {
  const main = button(`tab ${mark}`, () => void show(name), baseName(name));
  main.title = labelOf(name) + (mark === 'conflict' ? ' has changed on disk' : mark ? ' is not saved' : '');
  main.setAttribute('aria-current', String(isShown));
  return element('span', isShown ? 'shown' : '', main, iconButton('close', `Close ${labelOf(name)}`, () => closeFile(name)));
}

export function setUpTabs() {
  on(['view', 'files'], () => {
    // Text that is not saved is never out of sight.
    const names = new Set([...view.tabs.filter((name) => files.has(name)), ...unsavedFiles().map((file) => file.name)]);
    const tabs = [...names].map((name) => ({ name, mark: markOf(name), isShown: name === view.shown }));
    fill(byId('tabs'), tabs, () => tabs.map(tabFor));
  });
}
