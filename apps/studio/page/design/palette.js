import { button } from '../base/actions.js';
import { byId } from '../base/dom.js';
import { icon } from '../base/icons.js';
import { chooseFiles } from '../files/uploads.js';
import { insert } from './inserting.js';

/** @type {Record<string, import('./inserting.js').Snippet & {help: string}>} */
const SNIPPETS = {
  Heading: {
    help: 'Large, bold words',
    markup: '<text size="1.6" bold="true" align="center">Heading</text>',
    onLabel: '<text bold="true" lines="1" overflow="shrink">{{ name }}</text>',
    size: [30, 4],
  },
  Text: { help: 'A paragraph', markup: '<text>Text</text>', onLabel: '<text size="0.8">Text</text>', size: [12, 3.5] },
  Row: {
    help: 'Words at the left and at the right',
    markup: '<row>\n  <text>Left</text>\n  <text width="auto">Right</text>\n</row>',
    size: [30, 4],
  },
  Table: {
    help: 'A line for each item of the data',
    markup: `<table columns="auto * auto">
  <tr for="item in items">
    <td>{{ item.qty }}</td>
    <td>{{ item.name }}</td>
    <td align="right">{{ item.qty * item.price | money }}</td>
  </tr>
</table>`,
  },
  Totals: {
    help: 'The sum of the items, and the tax in it',
    markup: `<table columns="* auto">
  <let name="sum" value="items | sum(it.qty * it.price)"/>
  <tr size="1.4" bold="true">
    <td>Total</td>
    <td align="right">{{ sum | money }}</td>
  </tr>
  <tr size="0.85">
    <td>Includes {{ tax_percent }}% tax</td>
    <td align="right">{{ sum * tax_percent / (100 + tax_percent) | money }}</td>
  </tr>
</table>`,
  },
  Price: {
    help: 'A large amount of money',
    markup: '<text size="2" bold="true" align="right">{{ price | money }}</text>',
    onLabel: '<text size="2.4" bold="true">{{ price | money }}</text>',
    size: [22, 10],
  },
  Date: {
    help: 'A date and time from the data',
    markup: '<text>{{ time | date(\'d MMM yyyy, HH:mm\') }}</text>',
    onLabel: '<text size="0.8">{{ date | date(\'d MMM yyyy\') }}</text>',
    size: [18, 3.5],
  },
  Rule: { help: 'A line across', markup: '<rule/>', onLabel: '<rule width="20mm"/>', size: [20, 2.5] },
  Space: { help: 'Blank paper', markup: '<space height="3mm"/>' },
  Box: {
    help: 'A frame. While it is chosen, what you insert goes inside',
    markup: '<box border="2" padding="1mm" radius="1mm">\n  <text>Text</text>\n</box>',
    size: [12, 7],
  },
  QR: {
    help: 'A QR code',
    markup: '<qr align="center">https://example.com</qr>',
    onLabel: '<qr width="13mm">https://example.com</qr>',
    size: [13, 13],
  },
  Barcode: {
    help: 'A barcode',
    markup: '<barcode align="center" height="8mm">{{ number }}</barcode>',
    onLabel: '<barcode type="ean13" width="33mm" height="6mm">{{ ean }}</barcode>',
    size: [33, 10.5],
  },
};

/** @param {string} name @param {string} help @param {import('../base/actions.js').Action} action */
function tool(name, help, action) {
  const made = button('tool', action, icon(name.toLowerCase()), name);
  made.title = help;
  made.dataset.tool = name;
  return made;
}

export function setUpPalette() {
  byId('palette').append(
    ...Object.entries(SNIPPETS).map(([name, snippet]) => tool(name, snippet.help, async () => {
      await insert(() => snippet);
      const words = /** @type {HTMLTextAreaElement | null} */ (document.querySelector('#inspector textarea'));
      if (words) words.select();
    })),
    tool('Picture', 'A logo or another picture. You can also drop or paste one', () => chooseFiles(['picture'])),
    tool('Font', 'A font file, for the chosen element', () => chooseFiles(['font'])));
}
