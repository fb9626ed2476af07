// Writes the TSPL that the npm package label-printer sends for a picture, as one label with a gap of 3 mm.
//   node label_printer.cjs WIDTH HEIGHT <ROWS
// ROWS has whole bytes for each row, with 1 for black, at 8 dots a millimetre. The package packs the bitmap itself.
const fs = require('fs');
const { PNG } = require('pngjs');
const { commandGenerator, TSPLBitmapCommand } = require('label-printer').commands.tspl;

const [width, height] = process.argv.slice(2).map(Number);
const stride = Math.ceil(width / 8);
const rows = fs.readFileSync(0);
const picture = new PNG({ width, height });
picture.data.fill(255);
for (let y = 0; y < height; ++y) {
  for (let x = 0; x < width; ++x) {
    const at = 4 * (y * width + x);
    if (rows[y * stride + (x >> 3)] & (128 >> (x & 7))) picture.data.fill(0, at, at + 3);
  }
}

/** @type {() => Promise<void>} */
async function main() {
  const url = `data:image/png;base64,${PNG.sync.write(picture).toString('base64')}`;
  const job = commandGenerator.commandGroup([
    commandGenerator.setUp(width / 8, height / 8, 3, 0, 'normal', false, 'metric', 8),
    await TSPLBitmapCommand.forImageUrl(url, 0, 0),
    commandGenerator.print(1, 1),
  ]);
  process.stdout.write(job.commandBytes);
}

main();
