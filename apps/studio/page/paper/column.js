import { iconButton, onPress } from '../base/actions.js';
import { byId, download, fillSelect } from '../base/dom.js';
import { baseName, withoutEnding } from '../base/paths.js';
import { ask } from '../base/server.js';
import { changeView, view } from '../base/view.js';
import { modelOf, paperName, printerName, traitsOf } from './names.js';
import { Pointing } from './pointing.js';
import { draft, rendering, subject } from './rendering.js';
import { Sheet } from './sheet.js';

const BITS_PER_BYTE = 10; // With a start and a stop bit.

/** One model on one paper: what it printed, and what that costs. */
export class Column {
  /** @param {string} name */
  constructor(name) {
    const template = /** @type {HTMLTemplateElement} */ (document.getElementById('printer'));
    this.name = name;
    this.root = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
    this.root.dataset.model = name;
    this.sheet = new Sheet(this.part('sheet'));
    this.pointing = new Pointing(this.sheet);
    /** That of the paper on the sheet. */
    this.subject = '';
    this.part('name').textContent = name;
    this.part('title').append(iconButton('close', `Remove ${name}`, () => this.replaceBy([])));
    this.part('papers').onchange = () => this.replaceBy([`${modelOf(name)}@${this.part('papers').value}`]);
    onPress(this.part('bin'), async () => download(`${this.stem}.bin`, (await ask('download', { ...draft(), model: name })).bytes));
    onPress(this.part('png'), () => {
      if (this.sheet.paper) download(`${this.stem}${rendering.records > 1 ? `-${view.record}` : ''}.png`, this.sheet.paper.png);
    });
  }

  /** @param {string} name */
  part(name) {
    return /** @type {HTMLInputElement} */ (this.root.querySelector(`.${name}`));
  }

  get stem() {
    return `${withoutEnding(baseName(view.template))}-${baseName(this.name).replace('.toml', '').replace('@', '-')}`;
  }

  /** @param {string[]} names */
  replaceBy(names) {
    changeView({ columns: [...new Set(view.columns.flatMap((it) => (it === this.name ? names : [it])))] });
    byId('add-printer').focus();
  }

  /** After a fault the last good picture stays, marked, but only if it is of the same record. */
  update() {
    const [paper, target, fault] = [rendering.papers[this.name], rendering.targets[this.name], rendering.faults[this.name]];
    if (paper || this.subject !== rendering.subject) this.sheet.show(paper || null);
    this.subject = rendering.subject;
    if (target) this.describe(target);
    const cause = fault || rendering.diagnostics.filter((it) => it.severity === 'error').map((it) => it.message)[0];
    const what = rendering.records > 1 ? `Record ${rendering.record} does not print` : 'This does not print';
    const note = this.sheet.paper ? '\nThe picture is the last good one.' : '';
    this.part('stale').textContent = cause && !paper ? `${what}: ${cause}${note}` : '';
    this.root.classList.toggle('is-stale', !paper);
    this.part('empty').hidden = !paper || paper.regions.length > 1;
    this.pointing.mark();
  }

  /** @param {Target} target */
  describe(target) {
    this.part('name').textContent = printerName(target);
    this.part('name').title = this.name;
    this.part('about').textContent = traitsOf(target);
    fillSelect(this.part('papers'), target.papers.map((paper) => [paper, paperName(paper)]), target.paper);
    this.part('papers').hidden = target.papers.length < 2;
    this.sheet.surface.setAttribute('aria-label', `Paper of ${printerName(target)}. Arrow keys choose an element.`);
  }

  /** The figures and the files are given only for what the page holds now. */
  showFacts() {
    const paper = rendering.subject === subject() ? rendering.papers[this.name] : undefined;
    const seconds = paper ? (paper.bytes * BITS_PER_BYTE) / Number(view.baud) : 0;
    this.root.classList.toggle('is-behind', this.subject !== subject());
    this.part('png').disabled = this.part('bin').disabled = !paper;
    this.part('bytes').textContent = paper ? `${paper.bytes.toLocaleString('en')} bytes` : '';
    this.part('bytes').title = paper ? `${paper.pictureBytes.toLocaleString('en')} bytes as one picture` : '';
    this.part('length').textContent = paper ? `${(paper.height / paper.yDotsPerMm).toFixed(0)} mm` : '';
    this.part('time').textContent = paper ? `${seconds.toFixed(seconds < 1 ? 2 : 1)} s` : '';
  }
}
