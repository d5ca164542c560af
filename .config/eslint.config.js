import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import imports, { createNodeResolver } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of scripts/. Imports point down this list, and never up. */
const LAYERS = [
  "cli",
  "init",
  "serve",
  "build",
  "verify",
  "review",
  "content",
  "inspect",
  "config",
  "targets",
  "compiler",
  "spec",
  "workers",
  "model",
].map((name) => `scripts/${name}`);

const zones = [
  ...LAYERS.slice(1).map((target, index) => ({
    target,
    from: [...LAYERS.slice(0, index + 1), "site"],
    message: "Imports point down the list of layers in .config/eslint.config.js.",
  })),
  { target: "scripts/*.ts", from: LAYERS, message: "Every layer imports this file, so it imports none." },
  {
    target: "site",
    from: [...LAYERS.slice(0, LAYERS.indexOf("scripts/content")), "scripts/compiler"],
    message: "The site renders, and never builds or compiles.",
  },
  {
    target: LAYERS.slice(0, LAYERS.indexOf("scripts/targets")),
    from: ["load", "override", "scala"].map((name) => `scripts/compiler/bridge/${name}.ts`),
    message: "Only the compiler and the languages' repairs handle Scala.js objects.",
  },
];

export default [
  {
    ignores: ["lib/", "dist/", ".astro/", ".corpus/", ".ksy-gallery-cache/", "templates/", "tests/fixtures/"],
  },
  js.configs.recommended,
  ...typescript.configs.strict,
  ...astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["scripts/**/*.ts", "site/**/*.{ts,astro}"],
    plugins: { imports },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: { "imports/no-restricted-paths": ["error", { zones }] },
  },
  {
    files: ["scripts/**/*.ts", "site/**/*.ts"],
    rules: { "imports/no-cycle": ["error", { ignoreExternal: true }] },
  },
];
