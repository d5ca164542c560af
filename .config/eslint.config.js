import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["lib/", "dist/", ".astro/", ".ksy-gallery-cache/", "templates/", "tests/fixtures/"] },
  js.configs.recommended,
  ...typescript.configs.strict,
  ...astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
