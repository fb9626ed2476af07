import { useSystem } from "./src/engine/runtime.js";
import { node } from "./src/node/system.js";

useSystem(node);

export * from "./src/index.js";
