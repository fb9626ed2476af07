// Encodes pictures with the npm package zpl-image, each as one Z64 field in a format of its own.
//   node zpl_image.cjs WIDTH HEIGHT <ROWS
// ROWS is any number of pictures, as whole bytes for each row with 1 for black. It prints the bytes of all the formats
// and the CPU time spent in the package, which leaves out starting Node.js and making the RGBA pixels that it takes.
const fs = require('fs');
const { rgbaToZ64 } = require('zpl-image');

const [width, height] = process.argv.slice(2).map(Number);
const stride = Math.ceil(width / 8);
const rows = fs.readFileSync(0);
const rgba = new Uint8Array(4 * width * height);
const pixels = new Uint32Array(rgba.buffer);
const [black] = new Uint32Array(Uint8Array.of(0, 0, 0, 255).buffer);

let bytes = 0;
let seconds = 0;
for (let top = 0; top < rows.length; top += stride * height) {
  pixels.fill(0xffffffff);
  for (let y = 0; y < height; ++y) {
    for (let x = 0; x < width; ++x) {
      if (rows[top + y * stride + (x >> 3)] & (128 >> (x & 7))) pixels[y * width + x] = black;
    }
  }
  const start = process.cpuUsage();
  const field = rgbaToZ64(rgba, width, { notrim: true });
  const { user, system } = process.cpuUsage(start);
  seconds += (user + system) / 1e6;
  bytes += `^XA^FO0,0^GFA,${field.length},${field.length},${field.rowlen},${field.z64}^FS^XZ`.length;
}
console.log(JSON.stringify({ bytes, seconds }));
