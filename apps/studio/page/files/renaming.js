import { askUser } from '../base/dialog.js';
import { emit } from '../base/events.js';
import { endingOf, relative, resolved } from '../base/paths.js';
import { ask } from '../base/server.js';
import { changeView, view } from '../base/view.js';
import { settingAttributes } from '../text/xml-edits.js';
import { unescaped, verbatim } from '../text/xml-values.js';
import { allFiles, dataOf, exists, labelOf, newName, refreshListing, typeOf } from './listing.js';
import { attachments, files, inTurn, load } from './store.js';

/**
 * The changes that keep the paths of a template leading to the same files.
 * @param {import('./open-file.js').OpenFile} file @param {(name: string) => string} renamed
 */
function mendedPaths(file, renamed) {
  return file.xml.elements.flatMap((element) => element.attributes.flatMap(({ name, raw }) => {
    const path = unescaped(raw).trim();
    const meant = resolved(file.name, path);
    const stillLeadsThere = resolved(renamed(file.name), path) === renamed(meant);
    if (!/(^|-)src$|^(messages|mark)$/.test(name) || !exists(meant) || stillLeadsThere) return [];
    return settingAttributes(file.xml, element, { [name]: verbatim(relative(renamed(file.name), renamed(meant))) });
  }));
}

/** @param {string} name @param {string} to */
async function rename(name, to) {
  if (typeOf(to) !== typeOf(name)) throw new Error(`Keep the ending ${endingOf(name)}.`);
  if (attachments.has(name)) throw new Error('Save first, so that this file is in the folder.');
  const renamed = (/** @type {string} */ any) => (any === name ? to : any);
  const listed = allFiles();
  const users = await Promise.all(listed.filter((it) => typeOf(it.name) === 'template').map((it) => load(it.name).catch(() => null)));
  const pairs = listed.filter((it) => it.kind === 'template').map((it) => [it.name, dataOf(it.name)]);
  const mended = await inTurn(async () => {
    const file = files.get(name);
    if (!file || file.base.version) await ask('rename', { name, to });
    const changed = users.flatMap((user) => {
      const edits = user && !user.locked ? mendedPaths(user, renamed) : [];
      if (user && edits.length > 0) user.apply(edits);
      return user && edits.length > 0 ? [labelOf(renamed(user.name))] : [];
    });
    if (file) {
      files.delete(name);
      files.set(to, Object.assign(file, { name: to, base: { ...file.base, name: to } }));
    }
    // A template keeps its data, though their names no longer match.
    const parted = pairs.filter((pair) => pair[1] && pair.includes(name)).map((pair) => pair.map(renamed));
    changeView({
      template: renamed(view.template),
      shown: renamed(view.shown),
      tabs: view.tabs.map(renamed),
      dataOf: { ...view.dataOf, ...Object.fromEntries(parted) },
      sheetOf: { ...view.sheetOf, [to]: view.sheetOf[name] },
    });
    return changed;
  });
  await refreshListing();
  emit('edited');
  return `Renamed to ${labelOf(to)}.${mended.length > 0 ? ` Save to keep the new path in ${mended.join(', ')}.` : ''}`;
}

/** @param {string} name */
export function askToRename(name) {
  return askUser({ title: `Rename ${labelOf(name)}`, fields: { Name: labelOf(name) }, verb: 'Rename' }, ([typed]) => {
    return typed === labelOf(name) ? undefined : rename(name, newName(typed, endingOf(name)));
  });
}
