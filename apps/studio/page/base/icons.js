const SVG = 'http://www.w3.org/2000/svg';

/**
 * Lines on a square of 16.
 * @type {Record<string, string>}
 */
const PATHS = {
  heading: 'M4 3v10M12 3v10M4 8h8',
  text: 'M3 5V3h10v2M8 3v10M6 13h4',
  row: 'M1.5 8h6M11 8h3.5M1.5 4.5h13M1.5 11.5h13',
  table: 'M2 3h12v10H2zM2 6.5h12M2 9.75h12M10.5 3v10',
  totals: 'M12 5V3H4l4.5 5L4 13h8v-2',
  price: 'M2 2h6l6 6-6 6-6-6zM5.2 5.2h.1',
  date: 'M2.5 3.5h11v10h-11zM2.5 6.5h11M5 2v2.5M11 2v2.5',
  rule: 'M1.5 8h13',
  space: 'M3 2.5h10M3 13.5h10M8 5v6M6.5 6.5 8 5l1.5 1.5M6.5 9.5 8 11l1.5-1.5',
  box: 'M2.5 3.5h11v9h-11z',
  qr: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h2v2h2v2M9.5 13.5h.1',
  barcode: 'M2 3v10M4.5 3v10M5.5 3v10M8.5 3v10M11 3v10M13 3v10M14 3v10',
  picture: 'M2 3h12v10H2zM2 11l4-4 3 3 2-1.5 3 2.5M10.5 5.8h.1',
  font: 'M2 13 6 3l4 10M3.4 9.5h5.2M14 13V8.5h-2.5M14 10.5h-2.5V13H14',
  template: 'M3.5 2h9v12l-2.25-1.5L8 14l-2.25-1.5L3.5 14zM6 5.5h4M6 8.5h4',
  part: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
  data: 'M6 2.5C3.5 2.5 5.5 8 2.5 8c3 0 1 5.5 3.5 5.5M10 2.5c2.5 0 .5 5.5 3.5 5.5-3 0-1 5.5-3.5 5.5',
  messages: 'M2.5 3h11v7.5H7.5l-3 3v-3h-2z',
  workbook: 'M2 3h12v10H2zM2 6.5h12M2 9.75h12M6 3v10M10 3v10',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  add: 'M8 3v10M3 8h10',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M2.5 10.5v3h11v-3',
  rename: 'M2.5 13.5l.5-3 8-8L13.5 5l-8 8z',
  close: 'M4 4l8 8M12 4l-8 8',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  copy: 'M5.5 5.5h8v8h-8zM10.5 2.5h-8v8',
  remove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
  left: 'M2.5 4h11M2.5 8h6M2.5 12h9',
  center: 'M2.5 4h11M5 8h6M3.5 12h9',
  right: 'M2.5 4h11M7.5 8h6M4.5 12h9',
};

/** @param {string} name */
export function icon(name) {
  const svg = document.createElementNS(SVG, 'svg');
  const path = document.createElementNS(SVG, 'path');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', PATHS[name]);
  svg.append(path);
  return svg;
}
