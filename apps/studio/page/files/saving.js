import { attempt, onPress } from '../base/actions.js';
import { byId } from '../base/dom.js';
import { on } from '../base/events.js';
import { folderOf } from '../base/paths.js';
import { ask, server } from '../base/server.js';
import { keep, recall } from '../base/session.js';
import { refreshListing } from './listing.js';
import { OpenFile } from './open-file.js';
import { attachments, followDisk, hold, inTurn, show, unsavedFiles } from './store.js';

const hasChanges = () => unsavedFiles().length > 0 || attachments.size > 0;

/** A file that has taken the name meanwhile stays, and this one gets another. */
async function saveAttachments() {
  for (const [name, bytes] of attachments) {
    await ask('upload', { name, bytes });
    await refreshListing();
    attachments.delete(name);
  }
}

/** Saves all that can be saved, and says "Saved" only if that is all. */
async function saveAll() {
  if (!hasChanges()) return 'There are no changes to save.';
  /** @type {Map<string, string>} */
  const faults = new Map();
  await inTurn(async () => {
    await saveAttachments();
    for (const file of unsavedFiles()) await file.save().catch((error) => faults.set(file.name, error.message));
  });
  if (faults.size === 0) return unsavedFiles().length === 0 ? 'Saved' : '';
  await followDisk();
  await show([...faults.keys()][0]);
  throw new Error([...new Set(faults.values())].join('\n'));
}

/** Names depend on where the studio was started, as well as on its folder. */
const key = () => JSON.stringify(['unsaved', server.folder, folderOf(server.template)]);

/** Takes up the text that was not saved before a reload. */
export function recoverUnsaved() {
  const { texts, attached } = recall(key()) || { texts: [], attached: [] };
  for (const { base, text, ...state } of texts) Object.assign(hold(new OpenFile(base, text)), state);
  for (const [name, bytes] of attached) attachments.set(name, bytes);
}

export function setUpSaving() {
  onPress(byId('save'), saveAll);
  addEventListener('keydown', (event) => {
    if (event.key.toLowerCase() !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    // A field of the panel may be holding a change until it is left.
    if (document.activeElement) document.activeElement.dispatchEvent(new Event('change'));
    if (!event.repeat) attempt(saveAll);
  });
  addEventListener('beforeunload', (event) => unsavedFiles().length > 0 && event.preventDefault());
  on(['files'], () => {
    const texts = unsavedFiles().map(({ base, text, overridesLock, addsMark }) => ({ base, text, overridesLock, addsMark }));
    byId('save').disabled = !hasChanges();
    keep(key(), { texts, attached: [...attachments] });
  });
}
