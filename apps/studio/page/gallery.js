// Where to start: from nothing, from a template in the folder, or from a ready one.

import { button, onPress } from './base/actions.js';
import { byId, element, fill } from './base/dom.js';
import { on } from './base/events.js';
import { endingOf, resolved, withoutEnding } from './base/paths.js';
import { ask, server } from './base/server.js';
import { changeView, view } from './base/view.js';
import { askForLabel, askForReceipt, awaitedName } from './files/creating.js';
import { markOf } from './files/file-list.js';
import { allFiles, labelOf } from './files/listing.js';
import { endTrial, openTemplate, startTrial } from './files/opening.js';
import { draft } from './paper/rendering.js';

/** From narrow to wide. A card shows the first on which its template prints. */
const MODELS = ['generic-58', 'epson-tm-t20iii', 'generic-zpl'];

/** @param {object} request @returns {Promise<{model: string, paper: Paper} | undefined>} */
async function firstPaper(request, models = MODELS) {
  for (const model of models) {
    const { papers } = await ask('render', { ...request, models: [model], native: false, draft: false, record: 1 });
    if (papers[model]) return { model, paper: papers[model] };
  }
  return undefined;
}

/** The cards that are in sight get their pictures, one at a time, so that a click need not wait for them all. */
let drawing = Promise.resolve();

/** @param {string} title @param {string} text @param {() => object} request @param {() => Promise<string | void>} open */
function card(title, text, request, open) {
  const picture = Object.assign(new Image(), { alt: '' });
  const made = button('card', open, element('span', 'thumb', picture), element('b', '', title), element('span', '', text));
  made.dataset.name = title;
  const sight = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    drawing = drawing.then(async () => {
      if (view.template || !made.isConnected || picture.src) return;
      const found = await firstPaper(request());
      if (found) picture.setAttribute('src', `data:image/png;base64,${found.paper.png}`);
    }).catch(() => {});
  });
  sight.observe(made);
  return made;
}

/**
 * A label that is too wide for all the printers that are shown gets one that takes it.
 * @param {string} name
 */
async function openOnPaper(name) {
  await openTemplate(name);
  const found = await firstPaper(draft(), [...new Set([...view.columns, ...MODELS])]);
  if (found && view.template === name && !view.columns.includes(found.model)) changeView({ columns: [found.model, ...view.columns] });
}

/**
 * It takes the name from the command line if that awaits a file. Files that exist stay as they are.
 * @param {GalleryEntry} entry
 */
async function openReady(entry) {
  endTrial();
  const template = awaitedName() || resolved(server.template, entry.template);
  const nameOf = (/** @type {string} */ name) => {
    return [entry.template, entry.data].includes(name) ? withoutEnding(template) + endingOf(name) : resolved(template, name);
  };
  const [texts, attached] = [entry.files, entry.attached]
    .map((all) => new Map(Object.entries(all).map(([name, content]) => [nameOf(name), content])));
  await startTrial(texts, attached);
  await openOnPaper(template);
}

/** @param {GalleryEntry} entry */
function readyCard(entry) {
  const here = (/** @type {string} */ name) => resolved(server.template, name);
  const [unsaved, attached] = [entry.files, entry.attached]
    .map((all) => Object.fromEntries(Object.entries(all).map(([name, content]) => [here(name), content])));
  const request = () => ({ template: here(entry.template), data: here(entry.data), unsaved, attached });
  return card(entry.name, entry.description, request, () => openReady(entry));
}

let visits = 0;

function show() {
  if (view.template) return void visits++;
  const own = allFiles().filter(({ kind }) => kind === 'template').map(({ name }) => [name, markOf(name) ? 'Not saved yet' : '']);
  byId('own').hidden = own.length === 0;
  byId('awaited').textContent = awaitedName() && `${labelOf(awaitedName())} does not exist yet. Choose what to start it from.`;
  fill(byId('own-cards'), [own, visits], () => own.map(([name, text]) => {
    return card(labelOf(name), text, () => draft(name), () => openOnPaper(name));
  }));
  return fill(byId('cards'), server.run, () => server.gallery.map(readyCard));
}

export function setUpGallery() {
  onPress(byId('blank-receipt'), askForReceipt);
  onPress(byId('blank-label'), askForLabel);
  on(['view', 'listing', 'files'], show);
}
