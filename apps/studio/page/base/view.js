import { say } from './actions.js';
import { emit } from './events.js';
import { server } from './server.js';
import { keep, recall } from './session.js';

/** What the user is looking at. Change it only through `changeView`. */
export const view = /** @type {View} */ ({});

/** A studio that is started on other files or models starts with those. */
const key = () => JSON.stringify(['view', server.folder, server.template, server.data, server.chosen, server.native, server.draft]);

/** Gives whether there was a view from before a reload. */
export function restoreView() {
  const earlier = recall(key());
  /** @type {View} */
  const first = {
    template: '',
    dataOf: server.data ? { [server.template]: server.data } : {},
    sheetOf: server.sheet ? { [server.data]: server.sheet } : {},
    record: 1,
    mode: server.draft ? 'draft' : server.native ? 'native' : 'exact',
    zoom: 'fit',
    baud: '9600',
    overlay: false,
    columns: server.chosen,
    tabs: [],
    shown: '',
    destination: '',
  };
  Object.assign(view, first, earlier);
  return Boolean(earlier);
}

/**
 * What was said of the old view goes with it.
 * @param {Partial<View>} change
 */
export function changeView(change) {
  if (JSON.stringify({ ...view, ...change }) === JSON.stringify(view)) return;
  Object.assign(view, change);
  keep(key(), view);
  say('');
  emit('view');
}
