import { button, onPress, say } from '../base/actions.js';
import { openDialog } from '../base/dialog.js';
import { byId, element, fillSelect } from '../base/dom.js';
import { on } from '../base/events.js';
import { ask, server } from '../base/server.js';
import { changeView, view } from '../base/view.js';
import { paperName, printerName } from './names.js';
import { draft, rendering } from './rendering.js';

/** Milliseconds in which another press is taken for a slip of the finger, however soon the job was done. */
const SHORTEST_PAUSE = 800;

/** @returns {{key: string, label: string, request: object}[]} */
function destinations() {
  const named = server.printers
    .map(({ name, link }) => ({ key: `printer ${name}`, label: `${name} (${link})`, request: { printer: name } }));
  const routed = named.length > 1 ? [{ key: 'routed', label: 'By each document\'s name', request: { printer: '' } }] : [];
  const linked = (server.link ? view.columns : []).map((model) => {
    const target = rendering.targets[model];
    const name = !target ? model : printerName(target) + (model.includes('@') ? `, ${paperName(target.paper)}` : '');
    return { key: `model ${model}`, label: `${name} at ${server.link}`, request: { model } };
  });
  return [...linked, ...named, ...routed];
}

function destination() {
  const all = destinations();
  return all.find(({ key }) => key === view.destination) || all[0];
}

function explain() {
  const start = `--port ${location.port}`;
  const dialog = openDialog('No printer is connected',
    element('p', '', 'Stop the studio with Ctrl+C, and give the same command again, with this port and the link to your printer:'),
    element('pre', '', `${start} --to tcp://192.0.2.7`),
    element('p', '', 'A link may also be a device, such as /dev/usb/lp0, or serial:/dev/ttyUSB0.'),
    element('p', '', 'For several printers, name them in a file:'),
    element('pre', '', `${start} --printers printers.toml`),
    element('p', '', 'This page stays as it is, with all that is not saved, and Print then works.'),
    element('div', 'buttons', button('primary', () => dialog.close(), 'Close')));
  dialog.id = 'no-printer';
}

let isBusy = false;

function show() {
  const [all, chosen] = [destinations(), destination()];
  const advice = document.getElementById('no-printer');
  if (advice && chosen) /** @type {HTMLDialogElement} */ (advice).close();
  fillSelect(byId('destination'), all.map(({ key, label }) => [key, label]), chosen ? chosen.key : '');
  byId('destination').hidden = !chosen || !view.template;
  byId('print').disabled = isBusy;
}

async function print() {
  const chosen = destination();
  if (!server.link && !chosen) return explain();
  if (!view.template) throw new Error('Open a template to print it.');
  if (!chosen) throw new Error('Add your printer first, so that the page is compiled for it.');
  const [job, pause] = [{ ...draft(), ...chosen.request }, new Promise((resolve) => setTimeout(resolve, SHORTEST_PAUSE))];
  // A named printer's report starts with its name.
  const subjects = [rendering.records > 1 && `Record ${job.record}`, server.link && chosen.label].filter(Boolean);
  isBusy = true;
  show();
  say('Printing…');
  try {
    const { report, warnings } = await ask('print', job);
    return [...subjects, [report, ...warnings].join('; ')].join(': ');
  } finally {
    pause.then(() => {
      isBusy = false;
      show();
    });
  }
}

export function setUpPrinting() {
  onPress(byId('print'), print);
  byId('destination').onchange = () => changeView({ destination: byId('destination').value });
  on(['start', 'view', 'rendered'], show);
}
