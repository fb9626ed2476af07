// Keeps the page in step with the disk, and with a studio that is stopped and started again.

import { byId } from '../base/dom.js';
import { emit } from '../base/events.js';
import { folderOf } from '../base/paths.js';
import { ask, holdRequests, server } from '../base/server.js';
import { refreshListing } from './listing.js';
import { files, followDisk, unsavedFiles } from './store.js';

async function followRestart() {
  /** @type {Start} */
  const start = await ask('start');
  const hasMoved = start.folder !== server.folder || folderOf(start.template) !== folderOf(server.template);
  const objection = `The studio now works in another folder. Start it in ${server.folder} as before, to save your changes.`;
  // The names of unsaved files would mean other files there.
  holdRequests(hasMoved ? objection : '');
  if (hasMoved && unsavedFiles().length > 0) throw new Error(objection);
  if (hasMoved) location.reload();
  Object.assign(server, start);
  emit('start');
}

/** @param {string} words Empty once it is back. */
function showOutage(words) {
  byId('outage').textContent = words;
  byId('outage').hidden = !words;
}

export async function keepFollowing() {
  for (let known = '', isLost = false; ;) {
    try {
      if (isLost) await followRestart();
      showOutage('');
      /** @type {{stamp: string, run: string}} */
      const { stamp, run } = await ask('wait', { stamp: isLost ? '' : known, run: server.run, open: [...files.keys()] });
      const hasChanged = isLost || stamp !== known;
      [known, isLost] = [stamp, run !== server.run];
      if (isLost || !hasChanged) continue;
      await followDisk();
      emit('disk');
      await refreshListing();
    } catch (error) {
      isLost = true;
      showOutage(/** @type {Error} */ (error).message);
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }
}
