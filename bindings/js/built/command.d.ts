export { default } from "./library.js";
