import { endingOf } from '../base/paths.js';
import { ask } from '../base/server.js';
import { commonEnds } from '../text/diff.js';
import { BYTE_ORDER_MARK, dressedAs, plain } from '../text/line-ends.js';
import { Xml } from '../text/xml.js';

/** @type {Record<string, string>} */
const MODES = { '.xml': 'platen', '.json': 'application/json', '.jsonl': 'application/json', '.ndjson': 'application/json' };

/** A file in the editor, and how that stands to the file on disk. */
export class OpenFile {
  /** @param {DiskFile} disk @param {string} [text] What to start from instead. Undo goes back no further. */
  constructor(disk, text = disk.text) {
    this.name = disk.name;
    this.doc = new CodeMirror.Doc(plain(text), MODES[endingOf(disk.name)] || null);
    /** The state on disk that the text is based on. */
    this.base = disk;
    /** The text of that as the editor would hold it. */
    this.baseText = plain(disk.text);
    /**
     * A later state on disk, which saving would overwrite. It has no version if the file was deleted.
     * @type {DiskFile | null}
     */
    this.conflict = null;
    /** The user chose this text over one on disk that the page cannot edit. */
    this.overridesLock = false;
    /** It is to get a byte-order mark, which makes it UTF-8. */
    this.addsMark = false;
    this.lastXml = new Xml('');
  }

  /** @returns {string} */
  get text() {
    return this.doc.getValue();
  }

  get xml() {
    const { text } = this;
    if (this.lastXml.text !== text) this.lastXml = new Xml(text);
    return this.lastXml;
  }

  get isXml() {
    return this.doc.modeOption === 'platen';
  }

  get hasCells() {
    return ['.csv', '.tsv'].includes(endingOf(this.name));
  }

  /** With the byte-order mark and line ends that it has on disk. */
  get content() {
    return (this.addsMark ? BYTE_ORDER_MARK : '') + dressedAs(this.text, this.base.text, this.hasCells);
  }

  /** Why it cannot be edited, if that is so. */
  get locked() {
    return this.overridesLock ? '' : this.base.locked;
  }

  /** The page holds text that the disk does not. */
  get unsaved() {
    return !this.locked && (this.isEdited || this.addsMark || Boolean(this.conflict));
  }

  /**
   * Makes the changes as one step to undo.
   * @param {Edit[]} edits They do not overlap. @param {boolean} continues They are part of the step before.
   */
  apply(edits, continues = false) {
    if (this.locked) throw new Error(this.locked);
    this.replace(edits, continues);
  }

  /** @param {Edit[]} edits @param {boolean} continues */
  replace(edits, continues) {
    const { doc } = this;
    const all = () => [...edits].sort((a, b) => b.from - a.from).forEach(({ from, to, text }) => {
      if (from < to || text) doc.replaceRange(text, doc.posFromIndex(from), doc.posFromIndex(to), '*studio');
    });
    if (!continues) doc.changeGeneration(true);
    if (doc.getEditor()) doc.getEditor().operation(all);
    else all();
  }

  /** @param {DiskFile} disk */
  rebase(disk) {
    Object.assign(this, { base: disk, baseText: plain(disk.text), conflict: null, overridesLock: false, addsMark: false });
  }

  /**
   * Shows the disk's text. Undo brings back what was there.
   * @param {DiskFile} disk
   */
  adopt(disk) {
    this.rebase(disk);
    const [before, after] = [this.text, this.baseText];
    const [head, tail] = commonEnds(before, after);
    this.replace([{ from: head, to: before.length - tail, text: after.slice(head, after.length - tail) }], false);
  }

  keepMine() {
    if (!this.conflict) return;
    // The old text still tells which line ends to write if the new one cannot.
    const { locked, version, text } = this.conflict;
    this.rebase({ ...this.conflict, text: locked || !version ? this.base.text : text });
    this.overridesLock = Boolean(locked);
  }

  async followDisk() {
    /** @type {DiskFile} */
    const disk = await ask('read', { name: this.name });
    const wouldLoseText = !this.locked && (!disk.version || (this.isEdited && plain(disk.text) !== this.text));
    if (disk.version === this.base.version) {
      this.conflict = null;
      this.base.encoding = disk.encoding;
    } else if (wouldLoseText) {
      this.conflict = disk;
    } else {
      this.adopt(disk);
    }
  }

  /** A file that was only deleted, as some editors do while they save, follows the disk again when it is back. */
  get isEdited() {
    return !this.base.version || this.overridesLock || this.text !== this.baseText;
  }

  async save() {
    const { name, content, base } = this;
    const { version } = await ask('save', { name, text: content, version: base.version, evenLocked: this.overridesLock });
    this.rebase({ name, text: content, version, encoding: base.encoding, locked: '' });
  }
}
