import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { EPSON, folderWith, PLATEN, PROJECT, SOURCE } from "./native.js";

const COMMAND = join(PROJECT, "node_modules/.bin/platen");

/** All that a script prints and leaves behind, with `platen` as this program. */
function traceOf(program, script) {
  const cwd = folderWith();
  const { stdout, stderr } = spawnSync("bash", ["-c", `platen() { "$PROGRAM" "$@"; echo "exit $?" >&2; }\n${script}`],
    { cwd, env: { ...process.env, PROGRAM: program, corpus: join(SOURCE, "tests/corpus") }, encoding: "latin1" });
  const files = readdirSync(cwd, { recursive: true }).filter((name) => statSync(join(cwd, name)).isFile()).sort();
  return { stdout, stderr, files: files.map((name) => [name, readFileSync(join(cwd, name), "latin1")]) };
}

function expectSame(name, exits, script) {
  test(name, () => {
    const ours = traceOf(COMMAND, script);
    assert.deepEqual(ours, traceOf(PLATEN, script));
    assert.deepEqual([...ours.stderr.matchAll(/^exit (\d+)$/gm)].map((it) => Number(it[1])), exits);
  });
}

expectSame("new, check, build and preview are the native program's", [0, 0, 0, 0, 0], `platen new retail
  platen check retail.xml -d retail.json -t ${EPSON}
  platen build retail.xml -d retail.json -t ${EPSON},star-tsp143iii -o 'out/{target}.bin' --stats --depfile out/d --manifest out/m.json
  platen preview retail.xml -d retail.json -t generic-58 -o café.png
  platen targets`);

expectSame("pipes, appending and threads work", [0, 0, 0], `
  for n in $(seq 200); do echo "{\\"n\\": $n}"; done >d.jsonl; echo '<receipt><text>{{ n }}</text></receipt>' >a.xml
  (sleep 0.5; cat d.jsonl) | platen build a.xml -d - -t generic-58 -j 2 -o - | (sleep 1; cksum)
  echo first >log; platen preview a.xml --set n=1 -t generic-58 --format txt -o - >>log
  platen build $corpus/labels/shipping.xml -d $corpus/labels/addresses.jsonl -t zebra-zd421 -o - | cksum`);

expectSame("faults have the same words and exit codes, and leave no file", [1, 1, 2, 1, 1], `
  echo '<receipt><text>{{ n }}</text></receipt>' >a.xml; printf '{"n": 1}\\n{"m": 2}\\n' >d.jsonl
  platen build a.xml -d d.jsonl -t generic-58 -o a.bin
  platen build absent.xml -t generic-58 -o a.bin
  platen build a.xml --natve
  platen build a.xml --set n=1 -t generic-58 -o a.xml
  platen check a.xml -d . -t generic-58`);

expectSame("snapshots are made, kept and found changed", [0, 0, 1], `mkdir t; echo '<receipt><text>a</text></receipt>' >t/a.xml
  platen test t -t generic-58 --update; platen test t -t generic-58; sed -i 's/>a</>b</' t/a.xml; platen test t -t generic-58`);

test("npx finds it, and it names what only the native program does", () => {
  assert.match(execFileSync("npx", ["--offline", "platen", "--version"], { cwd: PROJECT }).toString(), /^platen \d/);
  const { stderr } = traceOf(COMMAND, "platen studio");
  assert.match(stderr, /'studio' is in the native program.*\nexit 2/);
});
