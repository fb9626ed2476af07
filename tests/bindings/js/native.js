// The native program, which these tests take as the truth, and its emulator.
import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";

export const { PLATEN, SOURCE, PROJECT } = process.env;
export const MODELS = readFileSync(join(SOURCE, "tests/bindings/models.txt"), "utf8").trim().split("\n");
export const EPSON = "epson-tm-t88v";
export const GROCERY = join(SOURCE, "examples/grocery.xml");
export const order = JSON.parse(readFileSync(join(SOURCE, "examples/grocery.json")));

export function native(words, options = {}) {
  const { status, stdout, stderr } = spawnSync(PLATEN, words, { maxBuffer: 1 << 28, ...options });
  return { status, stdout, stderr: stderr.toString() };
}

/** A new folder that holds these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(PROJECT, "work-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Each template of the corpus and the gallery, with its sample data. */
export function samples() {
  return ["tests/corpus", "tests/corpus/labels", "templates"].flatMap((folder) => {
    const names = readdirSync(join(SOURCE, folder));
    return names.filter((name) => name.endsWith(".xml")).map((name) => {
      const data = ["json", "csv", "xlsx"].map((ending) => name.replace(/xml$/, ending)).find((it) => names.includes(it));
      return [join(SOURCE, folder, name), join(SOURCE, folder, data)];
    });
  });
}

export async function emulator(test, model, ...flags) {
  const folder = folderWith();
  const process = spawn(PLATEN, ["emulate", "-t", model, "--listen", "127.0.0.1:0", "--out", folder, ...flags],
    { stdio: ["ignore", "pipe", "ignore"] });
  test.after(() => process.kill());
  const lines = createInterface(process.stdout)[Symbol.asyncIterator]();
  const line = async () => (await lines.next()).value;
  return { address: await line(), paper: async () => readFileSync(await line()), papers: () => readdirSync(folder) };
}

/** The paper that the native program's bytes give. */
export function paperOf(template, data, model) {
  const folder = folderWith({ "data.json": JSON.stringify(data) });
  native(["build", template, "-d", "data.json", "-t", model, "-o", "job.bin"], { cwd: folder });
  native(["decode", "job.bin", "-t", model, "-o", "paper.png"], { cwd: folder });
  return readFileSync(join(folder, "paper.png"));
}
