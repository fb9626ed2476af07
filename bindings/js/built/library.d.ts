// The build writes the modules of this folder. These declarations let the sources be checked without it.
import type { Module } from "../src/engine/memory.js";

export default function createModule(settings: {
  host: Record<string, (...numbers: number[]) => number | void>;
  arguments?: string[];
  locateFile?: () => string;
  preRun?: (module: Module & { ENV: Record<string, string | undefined> }) => void;
  onRuntimeInitialized?: (this: { FS: { streams: { tty: boolean }[] } }) => void;
  instantiateWasm?: (imports: WebAssembly.Imports, take: (instance: WebAssembly.Instance, code: WebAssembly.Module) => void) => void;
}): Promise<Module>;
