// Lays the package out in BUILD/package, from this folder and what the build has linked. `scripts/package npm` runs it.
//   node pack.js BUILD LIBRARIES
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packIcu } from "./icu.js";

const [build, libraries] = process.argv.slice(2);
const here = fileURLToPath(new URL("..", import.meta.url));
const root = join(here, "../..");
const folder = join(build, "package");
/** The Debian packages whose code, data or fonts are inside. */
const INSIDE = ["libicu-dev", "libharfbuzz-dev", "libfreetype-dev", "libzint-dev", "libpugixml-dev", "libcsv-dev", "libmd-dev",
  "libminizip-dev", "zlib1g-dev", "libstb-dev", "libfmt-dev", "libcli11-dev", "libtomlplusplus-dev", "nlohmann-json3-dev",
  "fonts-dejavu-core", "fonts-noto-core", "fonts-symbola", "xfonts-base"];

/** @type {(name: string, content: string | Buffer) => string} */
function writeBuilt(name, content) {
  writeFileSync(join(folder, "built", name), content);
  return name;
}

function writeAssets() {
  const fonts = readFileSync(join(build, "fonts.txt"), "utf8").trim().split("\n").map((line) => {
    const name = line.slice(0, line.indexOf("="));
    return writeBuilt(name, readFileSync(line.slice(name.length + 1)));
  });
  const packs = packIcu(readFileSync(join(libraries, "share/icu.dat")));
  const names = ["library.wasm", ...fonts, ...packs.map(({ bytes }, index) => writeBuilt(`icu-${index}.bin`, bytes))];
  writeBuilt("assets.js", `export const fonts = ${JSON.stringify(fonts)};\n`
    + `export const icuGuide = ${JSON.stringify(packs.map(({ first }) => first))};\n`);
  writeBuilt("urls.js", `const urls = {\n${names.map((name) => `  "${name}": () => new URL("./${name}", import.meta.url),\n`).join("")}};\n`
    + "export const urlOf = (name) => urls[name]();\n");
}

function writeManifest() {
  const manifest = JSON.parse(readFileSync(join(here, "package.json"), "utf8"));
  const version = /^project\(Platen VERSION (\S+)/m.exec(readFileSync(join(root, "CMakeLists.txt"), "utf8"))?.[1];
  writeFileSync(join(folder, "package.json"),
    `${JSON.stringify({ name: manifest.name, version, ...manifest, private: undefined, devDependencies: undefined }, null, 2)}\n`);
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, "built"), { recursive: true });
for (const name of ["src", "node.js", "browser.js"]) cpSync(join(here, name), join(folder, name), { recursive: true });
for (const name of ["library.js", "library.wasm", "command.js", "command.wasm"]) cpSync(join(build, name), join(folder, "built", name));
cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
cpSync(join(root, "docs/javascript.md"), join(folder, "README.md"));
cpSync(join(root, "examples/till"), join(folder, "examples/till"), { recursive: true });
for (const name of INSIDE) {
  const notice = `/usr/share/doc/${name}/copyright`;
  if (!existsSync(notice)) throw new Error(`the notice of ${name} must go into the package, but ${notice} is missing`);
  cpSync(notice, join(folder, "licences", `${name}.txt`), { dereference: true });
}
cpSync(join(build, "emscripten.txt"), join(folder, "licences/emscripten.txt"));
writeAssets();
writeManifest();
execFileSync(join(here, "node_modules/.bin/tsc"), ["-p", join(here, "pack/types.json"), "--outDir", join(folder, "types")], { stdio: "inherit" });
