// Made-up values for the names that a template uses. Each is JSON text, so that a price keeps its two decimals.

const ITEMS = 3;

/**
 * Valid data for each type of symbol, without its check digit.
 * @type {Record<string, string[]>}
 */
const BY_USE = {
  ean13: ['200000000201', '200000000202', '200000000203'],
  ean8: ['2000001', '2000002', '2000003'],
  upca: ['20000000001', '20000000002', '20000000003'],
  upce: ['123456'],
  itf: ['20000001'],
  codabar: ['20417'],
  databar: ['0200000000001'],
  'gs1-128': ['(01)02000000000015'],
  'gs1-datamatrix': ['(01)02000000000015'],
  'gs1-qr': ['(01)02000000000015'],
  code128: ['R-20417', 'R-20418', 'R-20419'],
  code39: ['20417'],
  code93: ['R-20417'],
  qr: ['https://example.com'],
  locale: ['en-US'],
  currency: ['USD'],
  timezone: ['UTC'],
  lang: ['en'],
  font: ['sans'],
};

/** @type {[RegExp, string[]][]} */
const NUMBERS = [
  [/percent|pct/, ['20']],
  [/rate/, ['0.20']],
  [/qty|quantity|count|guests|copies|^n$/, ['2', '1', '3']],
  [/discount|saving|tip/, ['0.50']],
  [/cash|paid|tender/, ['50.00']],
  [/total|balance/, ['31.10']],
  [/weight/, ['0.35', '1.5', '0.45']],
  [/price|cost|amount|tax|was/, ['4.25', '12.90', '2.80']],
];

/** @type {[RegExp, string[]][]} */
const TEXTS = [
  [/shop|store|company|merchant|business/, ['Mill Bakery']],
  [/customer|cashier|server|waiter|staff/, ['Alex']],
  [/address|street/, ['7 Sample Lane']],
  [/city|town/, ['Harbourside']],
  [/phone/, ['555-0100']],
  [/mail/, ['hello@example.com']],
  [/url|link|web/, ['https://example.com']],
  [/unit$/, ['kg']],
  [/number|^no$|id$|order|code|sku|table|till/, ['20417', '20418', '20419']],
  [/name|product|item|title|description|dish/, ['Rye loaf', 'Almond tart', 'Flat white']],
];

/** A black ring, 48 dots wide. */
const PICTURE = 'data:image/png;base64,' +
  'iVBORw0KGgoAAAANSUhEUgAAADAAAAAwAQAAAAB/ecQqAAAAhElEQVR42p2QwQ3EIAwEJ+KRJyVQSkqD0iiFEnjmgdgzOXNSvreSNS/bu4seIbXzAWs04DJ0' +
  'iIYKwVDgMGAScyEziJ2LmzxJBltO9CDVSLeLLdKi1M+NmqQ7UC9p/FAWDkqW5j/4rr9v+qP3d7fkBt2um/coHsxj7tBegRfi9XhZu7qlDy8AqSdueSfNAAAA' +
  'AElFTkSuQmCC';

/** @param {Field} field @param {number} index Of the record or the item. */
function scalar({ name, kind, use, example }, index) {
  const pick = (/** @type {string[]} */ values) => values[index % values.length];
  const byName = (/** @type {[RegExp, string[]][]} */ table) => {
    const found = table.find(([pattern]) => pattern.test(name.toLowerCase()));
    return found && pick(found[1]);
  };
  if (kind === 'flag') return 'true';
  if (kind === 'picture') return JSON.stringify(PICTURE);
  if (kind === 'date') return `"2026-03-${14 + index}T09:41"`;
  if (example) return JSON.stringify(example);
  if (kind === 'number' && use === 'from_minor') return pick(['425', '1290', '280']);
  if (kind === 'number') return byName(NUMBERS) || (use.startsWith('money') ? pick(['4.25', '12.90', '2.80']) : pick(['2', '1', '3']));
  if (Object.keys(BY_USE).includes(use)) return JSON.stringify(pick(BY_USE[use]));
  if (/date|time/i.test(name)) return `"2026-03-${14 + index}"`;
  const words = byName(TEXTS);
  return (!words && byName(NUMBERS)) || JSON.stringify(words || `Sample ${name.replace(/_/g, ' ') || index + 1}`);
}

/** @param {Field} field */
export const isFlat = (field) => !['list', 'object'].includes(field.kind);

/**
 * @param {Field} field @param {number} index Of the record or the item.
 * @param {string} [indent] That of the line on which it starts. Without it, all is on one line. @returns {string}
 */
export function sampleOf(field, index, indent) {
  if (isFlat(field)) return scalar(field, index);
  const isBroken = indent !== undefined && (field.kind === 'list' || indent === '' || !field.fields.every(isFlat));
  const inner = isBroken ? `${indent}  ` : undefined;
  // Lists within lists have one item, or their size would multiply.
  const count = field.fields.some((item) => item.kind === 'list' || item.fields.some((it) => !isFlat(it))) ? 1 : ITEMS;
  const parts = field.kind === 'list'
    ? Array.from({ length: count }, (_, item) => sampleOf(field.fields[0], item, inner))
    : field.fields.map((it) => `${JSON.stringify(it.name)}: ${sampleOf(it, index, inner)}`);
  const [open, close] = field.kind === 'list' ? '[]' : '{}';
  return isBroken ? `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}` : open + parts.join(', ') + close;
}

/** @param {string} text @param {string} delimiter */
export function cell(text, delimiter) {
  return text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replace(/"/g, '""')}"` : text;
}

/** @param {Field} field @param {number} index @param {string} delimiter */
export function sampleCell(field, index, delimiter) {
  const json = scalar(field, index);
  return cell(json.startsWith('"') ? JSON.parse(json) : json.replace('.', delimiter === ';' ? ',' : '.'), delimiter);
}

/**
 * A whole data file: rows of a table, or one record.
 * @param {Field[]} fields @param {boolean} asTable
 */
export function sampleFile(fields, asTable) {
  if (!asTable) return `${sampleOf({ name: '', kind: 'object', optional: false, use: '', example: '', fields }, 0, '')}\n`;
  const rows = Array.from({ length: ITEMS }, (_, index) => fields.map((field) => sampleCell(field, index, ',')));
  return [fields.map((field) => cell(field.name, ',')), ...rows].map((row) => `${row.join(',')}\n`).join('');
}
