import { lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { FOLDER, FORBIDDEN, MISSING, UNREADABLE } from "../engine/system.js";

/**
 * The compiler knows only forward slashes.
 * @param {string} path
 */
export const withSlashes = (path) => path.replaceAll(sep, "/");

/**
 * @template T
 * @param {() => T} read
 */
function orFault(read) {
  try {
    return read();
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    return code === "ENOENT" || code === "ENOTDIR" ? MISSING : code === "EACCES" || code === "EPERM" ? FORBIDDEN : UNREADABLE;
  }
}

/**
 * Follows the links in the part of the path that exists. As for the system, ".." is taken after the link before it.
 * @param {string} path
 * @returns {string | null}
 */
function realPath(path) {
  const real = orFault(() => realpathSync.native(path));
  if (typeof real === "string") return real;
  if (real !== MISSING || dirname(path) === path || typeof orFault(() => lstatSync(path)) !== "number") return null;
  const folder = realPath(dirname(path));
  return folder && join(folder, basename(path));
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesBelow(folder) {
  const entries = orFault(() => readdirSync(folder, { withFileTypes: true }));
  return typeof entries === "number" ? [] : entries.flatMap((entry) => {
    const path = `${folder.replace(/\/$/, "")}/${entry.name}`;
    return entry.isDirectory() ? filesBelow(path) : disk.size(path) >= 0 ? [path] : [];
  });
}

function fontFolders() {
  const home = withSlashes(homedir());
  if (process.platform === "darwin") return ["/System/Library/Fonts", "/Library/Fonts", `${home}/Library/Fonts`];
  if (process.platform === "win32") {
    return [`${withSlashes(process.env.WINDIR ?? "C:/Windows")}/Fonts`, `${home}/AppData/Local/Microsoft/Windows/Fonts`];
  }
  return ["/usr/share/fonts", "/usr/local/share/fonts", `${home}/.local/share/fonts`, `${home}/.fonts`];
}

/** @type {import("../engine/system.js").Disk} */
export const disk = {
  size: (path) => orFault(() => {
    const facts = statSync(path);
    return facts.isFile() ? facts.size : facts.isDirectory() ? FOLDER : UNREADABLE;
  }),
  read: (path) => orFault(() => readFileSync(path)),
  realPath(path) {
    const real = realPath(isAbsolute(path) ? path : `${process.cwd()}/${path}`);
    return real && withSlashes(real);
  },
  filesBelow,
  fontFolders,
};
