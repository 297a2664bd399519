import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "dist/", "site/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, vis: "readonly" } }, rules: { eqeqeq: "error", "prefer-const": "error" } },
];
