// Has receiptline encode a picture for each dialect, and compares what `platen decode` prints with it, dot for dot.
//   node compare.cjs PLATEN
const assert = require('assert');
const { spawnSync } = require('child_process');
const fs = require('fs');
const { PNG } = require('pngjs');
const receiptline = require('receiptline');

const platen = process.argv[2];
const WIDTH = 136;
const HEIGHT = 72;

/** @typedef {{ model: string, command: string, cpl: number, uses: string, gap?: number }} Job */

/** @type {Job[]} */
const jobs = [
  { model: 'star-tsp143iii', command: 'stargraphic', cpl: 48, uses: 'ESC * r A' },
  { model: 'star-tsp654ii', command: 'stargraphic', cpl: 48, uses: 'ESC * r A' },
  { model: 'star-tsp654ii', command: 'starlinesbcs', cpl: 48, uses: 'ESC k' },
  { model: 'star-mc-print3', command: 'starsbcs', cpl: 48, uses: 'ESC GS S' },
  { model: 'epson-tm-u220', command: 'impact', cpl: 33, uses: 'ESC *' },
  { model: 'bixolon-srp-275', command: 'impact', cpl: 33, uses: 'ESC *' },
  // receiptline feeds nine rows for each strip of eight.
  { model: 'star-sp700', command: 'starimpact', cpl: 42, uses: 'ESC K', gap: 1 },
];

/**
 * A pattern with no symmetry.
 * @type {(x: number, y: number) => boolean}
 */
const isInked = (x, y) => x < WIDTH && y < HEIGHT && (x * x + 3 * y * y + x * y + y) % 11 < 4;

/** @type {(job: Job) => Buffer} */
function encode(job) {
  const picture = new PNG({ width: WIDTH, height: HEIGHT });
  picture.data.fill(255);
  for (let at = 0; at < WIDTH * HEIGHT; ++at) {
    if (isInked(at % WIDTH, Math.floor(at / WIDTH))) picture.data.fill(0, 4 * at, 4 * at + 3);
  }
  const document = `|{i:${PNG.sync.write(picture).toString('base64')}}`;
  return Buffer.from(receiptline.transform(document, { ...job, gradient: false }), 'binary');
}

/** @type {(...args: string[]) => string} */
function decode(...args) {
  const done = spawnSync(platen, ['decode', 'job.bin', ...args], { encoding: 'utf8' });
  assert.deepStrictEqual([done.status, done.stderr], [0, ''], args.join(' '));
  return done.stdout;
}

for (const job of jobs) {
  const name = `${job.command} on ${job.model}`;
  fs.writeFileSync('job.bin', encode(job));
  assert(decode('-t', job.model).includes(job.uses), `${name} has no ${job.uses}`);
  decode('-t', job.model, '-o', 'job.pbm');
  const file = fs.readFileSync('job.pbm');
  const [header, width, height] = /^P4\s(\d+)\s(\d+)\s/.exec(file.toString('latin1'));
  const stride = Math.ceil(Number(width) / 8);
  const pitch = 8 + (job.gap || 0);
  assert.strictEqual(Number(height), (HEIGHT / 8) * pitch, `${name}: rows`);
  for (let y = 0; y < Number(height); ++y) {
    for (let x = 0; x < Number(width); ++x) {
      const printed = ((file[header.length + y * stride + (x >> 3)] << x % 8) & 0x80) !== 0;
      const wanted = y % pitch < 8 && isInked(x, 8 * Math.floor(y / pitch) + (y % pitch));
      if (printed !== wanted) assert.fail(`${name} differs at ${x}, ${y}`);
    }
  }
  console.log(`${name}: the same dots`);
}
