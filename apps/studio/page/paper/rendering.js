// Asks the server for the papers whenever something that they depend on has changed.

import { byId } from '../base/dom.js';
import { emit, on } from '../base/events.js';
import { ask } from '../base/server.js';
import { changeView, view } from '../base/view.js';
import { dataOf } from '../files/listing.js';
import { attachments, files, load, unsavedFiles } from '../files/store.js';

/** @param {string} subject @returns {Rendering} */
function nothing(subject) {
  return { papers: {}, targets: {}, faults: {}, diagnostics: [], record: 1, records: 1, parts: [], missing: [], fields: [], subject };
}

/** The latest. */
export let rendering = nothing('');

/**
 * What the server needs to compile as the page stands.
 * @param {string} template
 */
export function draft(template = view.template) {
  return {
    template,
    data: dataOf(template),
    sheet: view.sheetOf[dataOf(template)] || '',
    attached: Object.fromEntries(attachments),
    unsaved: Object.fromEntries(unsavedFiles().map((file) => [file.name, file.content])),
    native: view.mode === 'native',
    draft: view.mode === 'draft',
    record: view.record,
  };
}

/** A paper of one subject never stands in for that of another. */
export const subject = () => JSON.stringify([view.template, dataOf(), view.sheetOf[dataOf()], view.record, view.mode]);

const sourcesNow = () => new Map([...files.values()].filter((file) => file.isXml).map((file) => [file.name, file.xml]));

/** @returns {Promise<Rendering>} */
async function request() {
  const [asked, known, models] = [subject(), sourcesNow(), view.columns];
  try {
    /** @type {Rendering} */
    const answer = await ask('render', { ...draft(), models });
    // With its parts at hand, the page can tell where an element of the paper has moved to when they change.
    await Promise.all(answer.parts.map((name) => load(name).catch(() => null)));
    const sources = new Map([...sourcesNow(), ...known]);
    Object.values(answer.papers).forEach((paper) => Object.assign(paper, { sources }));
    return { ...answer, subject: asked };
  } catch (error) {
    const faults = Object.fromEntries(models.map((model) => [model, /** @type {Error} */ (error).message]));
    return { ...nothing(asked), faults, targets: rendering.targets, record: view.record, records: rendering.records };
  }
}

let isBusy = false;
let isOutdated = false;

/** @param {Rendering} answer */
function publish(answer) {
  if (answer.subject !== subject()) {
    isOutdated = true;
  } else if (answer.record !== view.record) {
    changeView({ record: answer.record });
  } else {
    rendering = answer;
    emit('rendered');
  }
}

/** One request is under way at a time; edits made meanwhile go into the next. */
async function render() {
  isOutdated = true;
  if (isBusy) return;
  isBusy = true;
  byId('papers').ariaBusy = 'true';
  while (isOutdated && view.template) {
    isOutdated = false;
    await request().then(publish);
  }
  isBusy = false;
  byId('papers').ariaBusy = 'false';
}

export function setUpRendering() {
  let wanted = '';
  on(['edited', 'disk'], render);
  on(['view', 'listing', 'files'], () => {
    const now = JSON.stringify([subject(), view.columns]);
    if (now === wanted) return;
    wanted = now;
    render();
  });
}
