// As one_at_a_time.c, through the npm package. Each record is an object before its call is timed.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { loadTemplate } from "platen";

const [path, records, model, flags, warmUp] = process.argv.slice(2);
const template = await loadTemplate(path);
const options = { native: flags === "1" };
const residentMb = () => process.memoryUsage.rss() / 1e6;
let [count, spent, bytes, firstMb] = [0, 0, 0, 0];
for await (const line of createInterface(createReadStream(records))) {
  const record = JSON.parse(line);
  if (count === Number(warmUp)) firstMb = residentMb();
  const start = performance.now();
  bytes += (await template.compile(record, model, options)).bytes.length;
  if (count++ >= Number(warmUp)) spent += performance.now() - start;
}
console.log(spent / (count - warmUp), bytes, firstMb, residentMb());
