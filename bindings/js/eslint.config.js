import js from "@eslint/js";
import globals from "globals";

// scripts/lint runs this from the root of the tree. The studio's older JavaScript is checked by Debian's ESLint.
export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "eqeqeq": "error", "prefer-const": "error", "max-len": ["error", 150] },
  },
];
