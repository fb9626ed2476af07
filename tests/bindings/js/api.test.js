import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { loadTemplate, PlatenError, usbLink } from "platen";
import { EPSON, folderWith, GROCERY, native, order, PROJECT, SOURCE } from "./native.js";

const LOGO = readFileSync(join(SOURCE, "examples/logo.png"));
const receipt = (inside, options = {}) => loadTemplate("a.xml", { ...options, files: { "a.xml": `<receipt>${inside}</receipt>`, ...options.files } });
const shown = async (words, data, options) => (await (await receipt(`<text>${words}</text>`)).preview(data, EPSON, options)).text.trim();

test("the package has no native code, no install script and no dependency, and is at most 25 MB", () => {
  const manifest = JSON.parse(readFileSync(join(PROJECT, "node_modules/platen/package.json")));
  assert.deepEqual([manifest.scripts, manifest.dependencies], [undefined, undefined]);
  assert.doesNotMatch(execFileSync("tar", ["tf", process.env.TARBALL]).toString(), /\.(node|so|gyp)$/m);
  assert.ok(statSync(process.env.TARBALL).size <= 25e6);
});

test("arithmetic is decimal, and big integers stay whole", async () => {
  assert.equal(await shown("{{ 0.1 + 0.2 }} {{ a + b }} {{ c }}", { a: 0.1, b: 0.2, c: 1e-7 }), "0.3 0.3 0.0000001");
  assert.equal(await shown("{{ n }} {{ m + 2 }}", { n: 12345678901234567890n, m: 2 ** 53 - 1 }), "12345678901234567890 9007199254740993");
});

test("a Date prints as this computer's clock shows it, unless the template names a zone", async (context) => {
  context.after(() => delete process.env.TZ);
  process.env.TZ = "America/St_Johns";
  const data = { when: new Date("2026-01-15T02:00:00Z") };
  const words = "{{ when | date('dd HH:mm') }}";
  assert.equal(await shown(words, data), "14 22:30");
  const tokyo = await loadTemplate("a.xml", { files: { "a.xml": `<receipt timezone="Asia/Tokyo"><text>${words}</text></receipt>` } });
  assert.equal((await tokyo.preview(data, EPSON)).text.trim(), "15 11:00");
});

test("a value that JSON would change in silence is an error that says where it is", async () => {
  const circle = {};
  circle.next = circle;
  for (const [value, what] of [[NaN, "is NaN"], [2 ** 53, "lost digits"], [new Set([1]), "is a Set"], [[undefined], "is undefined"],
    [new Date("soon"), "invalid Date"], [Promise.resolve(1), "is a Promise"], [Buffer.from("a"), "is bytes"], [circle, "contains itself"]]) {
    await assert.rejects(shown("a", { items: [{ price: value }] }), new RegExp(`data\\.items\\[0\\]\\.price.*${what}`));
  }
});

test("data may be many records, or a file's text or bytes", async () => {
  assert.deepEqual((await shown("{{ n }}", [{ n: 1 }, { n: 2 }])).match(/\d/g), ["1", "2"]);
  assert.equal(await shown("{{ n }}", "n;m\r\nKäse;2\r\n"), "Käse");
  assert.equal(await shown("{{ n }}", Buffer.from("n,m\nK\xE4se,2\n", "latin1")), "Käse");
  assert.equal(await shown("{{ n }}", Buffer.from("n,m\n\x83\x4A,2\n", "latin1"), { encoding: "shift_jis" }), "カ");
  assert.deepEqual((await shown("{{ n }}", null, { serial: "n=A08..A10" })).match(/A\d+/g), ["A08", "A09", "A10"]);
});

test("a failure carries its diagnostics, and the template goes on working", async () => {
  const template = await receipt("\n<text>{{ totl }}</text>");
  const error = await template.compile({ total: 1 }, EPSON).catch((thrown) => thrown);
  assert.ok(error instanceof PlatenError);
  const [{ severity, file, line, column, hints }] = error.diagnostics;
  assert.deepEqual([severity, file, line, column], ["error", "a.xml", 2, 10]);
  assert.match(hints.join(), /total/);
  assert.match(error.message, /^a\.xml:2:10: error/);
  assert.equal((await template.compile({ totl: 1 }, EPSON)).records, 1);
  await assert.rejects(receipt("<txt/>"), /txt/);
  await assert.rejects(loadTemplate("absent.xml"), /absent\.xml.*cannot read/);
  await assert.rejects(template.compile({}, "epson-tm-t88"), /epson-tm-t88v/);
});

test("a warning comes with the result, or is an error on request", async () => {
  const template = await receipt("<text>a</text><beep/>");
  assert.match((await template.compile({}, "generic-58")).warnings[0].message, /buzzer/);
  await assert.rejects(template.compile({}, "generic-58", { denyWarnings: true }), /buzzer/);
});

test("wrong arguments are refused by name", async () => {
  const template = await receipt("<text>a</text>");
  await assert.rejects(template.compile({}, EPSON, { natve: true }), /no option 'natve'/);
  await assert.rejects(template.compile({}, EPSON, { native: "false" }), /true or false/);
  await assert.rejects(template.compile({}, EPSON, { darkness: 3 }), /darkness/);
  await assert.rejects(template.compile({}), /a target is needed/);
  await assert.rejects(template.compile({}, `${EPSON}\0x`), /zero byte/);
  await assert.rejects(loadTemplate("<receipt/>"), /not its name/);
  assert.throws(() => usbLink({}, { oneway: true }), /no option 'oneway'/);
  template.close();
  await assert.rejects(template.compile({}, EPSON), /closed/);
});

test("parts, pictures and fonts give the same from memory as from disk", async () => {
  const files = {
    "t/a.xml": '<receipt><font name="serif" src="f.ttf"/><include src="parts/top.xml"/><text font="serif">Tea</text></receipt>',
    "t/parts/top.xml": '<part><image src="logo.png"/></part>',
    "t/parts/logo.png": LOGO,
    "t/f.ttf": readFileSync("/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"),
  };
  const path = join(folderWith(files), "t/a.xml");
  const expected = native(["build", path, "-t", EPSON, "-o", "-"]).stdout;
  assert.ok(expected.length > 500);
  const ways = [loadTemplate(path), loadTemplate(pathToFileURL(path)), loadTemplate("t/a.xml", { files, disk: false })];
  for (const template of await Promise.all(ways)) {
    assert.ok(expected.equals((await template.compile(null, EPSON)).bytes));
  }
});

test("a CJK font is added by its path", async () => {
  const fonts = { "NotoSansCJK-Regular.ttc": "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc" };
  const bytesWith = async (options) => (await (await receipt("<text>領収書</text>", options)).compile(null, EPSON)).bytes;
  await assert.rejects(bytesWith({ systemFonts: false }), /Noto Sans CJK/);
  assert.deepEqual(await bytesWith({ systemFonts: false, fonts }), await bytesWith({}));
});

test("a path from the data stays in the template's folder", async () => {
  const folder = folderWith({ "t/a.xml": '<receipt><image src="{{ logo }}"/></receipt>', "t/in.png": LOGO, "out.png": LOGO });
  symlinkSync("../out.png", join(folder, "t/link.png"));
  symlinkSync("..", join(folder, "t/up"));
  const template = await loadTemplate(join(folder, "t/a.xml"));
  assert.ok((await template.compile({ logo: "in.png" }, EPSON)).bytes.length > 100);
  for (const logo of ["../out.png", "link.png", "up/out.png", "up/../x.png", join(folder, "out.png")]) {
    await assert.rejects(template.compile({ logo }, EPSON), /outside the folder/);
  }
});

test("SVG is left out, with a clear error", async () => {
  const files = { "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8"/></svg>' };
  await assert.rejects(async () => (await receipt('<image src="a.svg"/>', { files })).compile(null, EPSON), /SVG.*left out/);
});

test("templates that are dropped give their memory back", async () => {
  const outside = async (rounds) => {
    for (let round = 0; round < rounds; ++round) {
      await (await loadTemplate(GROCERY)).compile(order, EPSON);
      globalThis.gc();
      await new Promise((resolve) => { setTimeout(resolve); });
    }
    return process.memoryUsage().rss;
  };
  const before = await outside(30);
  // Each holds a few megabytes of glyphs and buffers.
  assert.ok(await outside(100) - before < 30e6);
});

test("the types accept a till, and refuse a misspelt option", () => {
  const check = (options) => {
    const cwd = folderWith({ "till.mts": `import { loadTemplate, PlatenError, Printer, type Outcome } from "platen";
      const template = await loadTemplate("a.xml", { files: { "a.xml": "" } });
      const bytes: Uint8Array = (await template.compile({ n: 1n }, "generic-58", ${options})).bytes;
      const outcome: Outcome = await new Printer("tcp://a").print(template, {}, { signal: AbortSignal.abort() });
      const line: number = new PlatenError([]).diagnostics[0].line;` });
    return execFileSync(join(SOURCE, "bindings/js/node_modules/.bin/tsc"),
      ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "till.mts"], { cwd }).toString();
  };
  assert.equal(check("{ native: true }"), "");
  assert.throws(() => check("{ natve: true }"), (error) => error.stdout.includes("natve"));
});
