import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { loadTemplate, PlatenError, PrintError, Printer } from "platen";
import { emulator, EPSON, folderWith, GROCERY, native, order, paperOf, SOURCE } from "./native.js";

const grocery = await loadTemplate(GROCERY);
const QUICK = { timeout: 1, replyTimeout: 0.3 };
const reportOf = (printing) => printing.catch((error) => {
  assert.ok(error instanceof PrintError, error);
  return error.report;
});

for (const [model, options, ...faults] of [[EPSON, {}], [EPSON, {}, "--split-replies", "--noise", "--reply-delay", "40"],
  ["star-tsp143iii", {}], ["zebra-zd421", { language: "zpl" }]]) {
  test(`a ${model} is identified and prints the receipt once ${faults.join(" ")}`, async (context) => {
    const printer = await emulator(context, model, ...faults);
    const progress = [];
    const report = await new Printer(printer.address, options).print(grocery, order, { onProgress: (now) => progress.push(now) });
    assert.equal(report.target, model);
    assert.deepEqual(report.confirmed, report.job);
    assert.equal(progress.at(-1).confirmedBytes, report.job.bytes);
    assert.ok((await printer.paper()).equals(paperOf(GROCERY, order, model)));
    assert.equal(printer.papers().length, 1);
  });
}

for (const [suffix, options, flags, ...faults] of [
  ["", {}, []],
  ["", {}, [], "--paper-out"],
  ["", {}, [], "--cover-open"],
  ["", {}, [], "--silent"],
  ["", {}, [], "--drop-after", "2000"],
  ["", {}, [], "--paper-out-after", "2000"],
  ["?one-way", {}, []],
  ["?one-way", {}, [], "--drop-after", "2000"],
  ["", { noStatus: true }, ["--no-status"]],
  ["", { requireConfirmation: true }, ["--require-confirmation"], "--silent"],
]) {
  test(`the outcome is the native program's: ${[suffix, ...flags, ...faults].join(" ")}`, async (context) => {
    const [first, second] = [await emulator(context, EPSON, ...faults), await emulator(context, EPSON, ...faults)];
    const [theirs] = JSON.parse(native(["print", GROCERY, "-d", "-", "-t", EPSON, "--to", first.address + suffix, "--json",
      "--timeout", "2", "--reply-timeout", "0.5", ...flags], { input: JSON.stringify(order) }).stdout).jobs;
    const printer = new Printer(second.address + suffix, { target: EPSON, timeout: 2, replyTimeout: 0.5 });
    const ours = await reportOf(printer.print(grocery, order, options));
    const gist = ({ outcome, trouble, conditions, job }) => [outcome, trouble, conditions, job.bytes];
    assert.deepEqual(gist(ours), gist(theirs));
  });
}

test("an identified printer's answers correct its model", async (context) => {
  const printer = new Printer((await emulator(context, EPSON, "--no-cutter")).address);
  const target = await printer.identify();
  assert.deepEqual([target.id, target.cutter], [EPSON, false]);
  const cuts = async (model) => (await grocery.preview(order, model)).actions.length;
  assert.deepEqual([await cuts(EPSON), await cuts(target)], [1, 0]);
});

test("status tells what would stop a job", async (context) => {
  const { conditions, problem } = await new Printer((await emulator(context, EPSON, "--paper-out")).address, { target: EPSON }).status();
  assert.ok(conditions.includes("paper-out"));
  assert.match(problem, /out of paper/);
});

test("a printer that another till holds is no success, and prints when it is free", async (context) => {
  const { address, paper } = await emulator(context, EPSON);
  const other = connect(new URL(address).port, "127.0.0.1");
  await once(other, "connect");
  const refused = await reportOf(new Printer(address, QUICK).print(grocery, order));
  assert.deepEqual([refused.outcome, refused.trouble], ["not-sent", "unidentified"]);
  setTimeout(() => other.destroy(), 800);
  assert.equal((await new Printer(address, { target: EPSON, replyTimeout: 0.3 }).print(grocery, order)).outcome, "printed");
  assert.ok((await paper()).equals(paperOf(GROCERY, order, EPSON)));
});

test("a closed port and a bad address are told apart from a faulty record", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const printer = new Printer(`tcp://127.0.0.1:${server.address().port}`, { target: EPSON });
  await new Promise((resolve) => { server.close(resolve); });
  assert.equal((await reportOf(printer.print(grocery, order))).trouble, "unreachable");
  await assert.rejects(printer.print(grocery, {}), (error) => error instanceof PlatenError && !(error instanceof PrintError));
  for (const address of ["/dev/usb/lp0", "tcp://", "tcp://a?baud=9600"]) assert.throws(() => new Printer(address), PlatenError);
});

test("jobs take turns, while other work goes on", async (context) => {
  const path = join(folderWith({ "a.xml": "<receipt><text size='3'>{{ n }}</text></receipt>" }), "a.xml");
  const [ticket, { address, paper }] = [await loadTemplate(path), await emulator(context, EPSON, "--rate", "5000")];
  const printer = new Printer(address, { target: EPSON });
  const printing = Promise.all([1, 2, 3].map((n) => printer.print(ticket, { n })));
  await grocery.compile(order, "generic-58");
  assert.deepEqual((await printing).map((it) => it.outcome), ["printed", "printed", "printed"]);
  for (const n of [1, 2, 3]) assert.ok((await paper()).equals(paperOf(path, { n }, EPSON)));
});

test("a signal ends a job between two commands", async (context) => {
  const { address } = await emulator(context, EPSON);
  const stop = new AbortController();
  const report = await reportOf(new Printer(`${address}?pace=4000`, { target: EPSON })
    .print(grocery, order, { noTiles: true, signal: stop.signal, onProgress: (now) => now.sentBytes > 500 && stop.abort() }));
  assert.deepEqual([report.outcome, report.trouble], ["unknown", "cancelled"]);
  const sent = (await grocery.compile(order, EPSON, { noTiles: true })).bytes.subarray(0, report.sent.bytes);
  assert.ok(sent.length < report.job.bytes / 2);
  assert.doesNotMatch(native(["decode", "-", "-t", EPSON], { input: sent }).stderr, /inside|ends|cut short/);
});

test("finished bytes print, but not in another language", async (context) => {
  const { address, paper } = await emulator(context, EPSON);
  const printer = new Printer(address);
  await assert.rejects(printer.printBytes((await grocery.compile(order, "zebra-zd421")).bytes), /zpl/i);
  assert.equal((await printer.printBytes((await grocery.compile(order, EPSON)).bytes)).outcome, "printed");
  assert.ok((await paper()).equals(paperOf(GROCERY, order, EPSON)));
});

test("a job of many records is confirmed to its end", async (context) => {
  const ticket = await loadTemplate(join(SOURCE, "tests/corpus/ticket.xml"));
  const data = JSON.parse(readFileSync(join(SOURCE, "tests/corpus/ticket.json")));
  const { address } = await emulator(context, EPSON, "--format", "pbm");
  const { outcome, confirmed } = await new Printer(address, { target: EPSON }).print(ticket, Array(500).fill(data));
  assert.deepEqual([outcome, confirmed.records], ["printed", 500]);
});
