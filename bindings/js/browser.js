import { useSystem } from "./src/engine/runtime.js";
import { browser } from "./src/browser/system.js";

useSystem(browser);

export * from "./src/index.js";
