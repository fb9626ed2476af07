// Writes what receiptline sends for the PBM picture on standard input.
//   node receiptline_picture.cjs COMMAND COLUMNS
const fs = require('fs');
const { PNG } = require('pngjs');
const receiptline = require('receiptline');

const file = fs.readFileSync(0);
const [header, ...size] = /^P4\s(\d+)\s(\d+)\s/.exec(file.toString('latin1'));
const [width, height] = size.map(Number);
const picture = new PNG({ width, height });
picture.data.fill(255);
for (let y = 0; y < height; ++y) {
  for (let x = 0; x < width; ++x) {
    const at = 4 * (y * width + x);
    if ((file[header.length + y * Math.ceil(width / 8) + (x >> 3)] << x % 8) & 0x80) picture.data.fill(0, at, at + 3);
  }
}
const options = { command: process.argv[2], cpl: Number(process.argv[3]), gradient: false };
const document = `|{i:${PNG.sync.write(picture).toString('base64')}}`;
process.stdout.write(Buffer.from(receiptline.transform(document, options), 'binary'));
