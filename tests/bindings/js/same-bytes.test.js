import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { loadTemplate, PlatenError, targets } from "platen";
import { EPSON, folderWith, GROCERY, MODELS, native, order, samples } from "./native.js";

/** The native program's bytes, or else its very errors. Gives whether there were bytes. */
async function expectSame(made, words, options) {
  const { status, stdout, stderr } = native([...words, "-o", "-"], options);
  if (status === 0) {
    assert.ok(stdout.equals(await made), words.join(" "));
    return true;
  }
  await assert.rejects(made, (error) => error instanceof PlatenError && stderr.includes(error.diagnostics[0].message), words.join(" "));
  return false;
}

test("the models of these tests speak every language", async () => {
  const all = await targets();
  assert.deepEqual(all.map((it) => it.id), JSON.parse(native(["targets", "every", "--json"]).stdout).map((it) => it.id));
  const languagesOf = (models) => new Set(models.map((it) => it.language));
  assert.deepEqual(languagesOf(all.filter((it) => MODELS.includes(it.id))), languagesOf(all));
});

for (const [path, data] of samples()) {
  test(`${basename(path)} gives the native program's bytes and picture on a model of each language`, async () => {
    const template = await loadTemplate(path);
    let compiled = 0;
    for (const model of MODELS) {
      const bytes = template.compile(readFileSync(data), model).then((it) => it.bytes);
      compiled += await expectSame(bytes, ["build", path, "-d", data, "-t", model]);
    }
    assert.ok(compiled >= 3, `only ${compiled} models took it`);
    const png = template.preview(readFileSync(data), MODELS[0]).then((it) => it.png);
    await expectSame(png, ["preview", path, "-d", data, "-t", MODELS[0], "--format", "png"]);
  });
}

test("each option does what its flag does", async () => {
  const template = await loadTemplate(GROCERY);
  const plain = (await template.compile(order, EPSON)).bytes;
  for (const [model, options, ...flags] of [
    [EPSON, { native: true }, "--native"], [EPSON, { draft: true }, "--draft"], [EPSON, { safe: true }, "--safe"],
    [EPSON, { noTiles: true }, "--no-tiles"], [EPSON, { paper: 58 }, "--paper", "58"], [EPSON, { locale: "de" }, "--locale", "de"],
    ["zebra-zd421", { darkness: 20, speed: 4 }, "--darkness", "20", "--speed", "4"],
  ]) {
    const { bytes } = await template.compile(order, model, options);
    assert.ok(await expectSame(bytes, ["build", GROCERY, "-d", "-", "-t", model, ...flags], { input: JSON.stringify(order) }));
    assert.notDeepEqual(bytes, plain);
  }
});

test("letters of every size have the native program's dots", async () => {
  const sizes = [0.6, 0.8, 1, 1.3, 2, 3, 5, 8, 13, 20, 25, 30];
  for (const font of ["mono", "sans"]) {
    const lines = sizes.map((size) => `<text size="${size}">W S g 8 @ é ß ก ش क ☕ <b>B 5</b> <i>f k</i></text>`);
    const path = join(folderWith({ "a.xml": `<receipt font="${font}">${lines.join("")}</receipt>` }), "a.xml");
    const png = (await loadTemplate(path)).preview(null, "zebra-zt411-300dpi").then((it) => it.png);
    assert.ok(await expectSame(png, ["preview", path, "-t", "zebra-zt411-300dpi", "--format", "png"]));
  }
});

test("numbers, dates, words, sorting and line breaks are the native program's in every locale", async () => {
  const tags = new Set(["en-IN", "de-CH", "fr-CA", "pt-PT", "es-MX", "zh-TW", "sr-Latn", "ar-EG", "ja-JP-u-ca-japanese", "nb", "iw", "no-NO"]);
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  for (const tag of Intl.NumberFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)))) tags.add(tag);
  assert.ok(tags.size > 100);
  const text = `<receipt currency="CHF" timezone="Asia/Kolkata">
    <text>{{ 1234567.5 | money }} {{ 0.25 | number }} {{ when | date('EEEE d MMMM y G zzzz') | upper }}</text>
    <text if="spelt">{{ 121 | words }}</text>
    <text for="name in names | sort">{{ name }}</text></receipt>`;
  const data = { when: "2026-03-14T17:42:00Z", names: ["Zoë", "Åke", "chata", "hora", "ภาษาไทยไม่มีช่องว่าง".repeat(5)] };
  const template = await loadTemplate("a.xml", { files: { "a.xml": text }, systemFonts: false });
  const cwd = folderWith({ "a.xml": text });
  const compiled = { true: 0, false: 0 };
  for (const locale of tags) {
    for (const spelt of [false, true]) {
      const bytes = template.compile({ ...data, spelt }, EPSON, { locale, missingGlyph: "box" }).then((it) => it.bytes);
      compiled[spelt] += await expectSame(bytes,
        ["build", "a.xml", "-d", "-", "-t", EPSON, "--locale", locale, "--missing-glyph", "box", "--no-system-fonts"],
        { cwd, input: JSON.stringify({ ...data, spelt }) });
    }
  }
  // ICU spells numbers in only some languages.
  assert.ok(compiled.false > 100 && compiled.true > 50, JSON.stringify(compiled));
});
