// Builds lib/: the scripts as JavaScript, and the site's renderer and browser assets through Astro.
import { cpSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { writeNotices } from "./notices.mjs";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
rmSync("lib", { recursive: true, force: true });

const sources = readdirSync("scripts", { recursive: true, encoding: "utf8" }).filter(
  (file) => file.endsWith(".ts") && !file.endsWith(".d.ts") && !file.startsWith("tooling"),
);
await build({
  entryPoints: sources.map((file) => `scripts/${file}`),
  outbase: "scripts",
  outdir: "lib",
  format: "esm",
  platform: "node",
  target: "node20",
});

// `init` pins the libraries of the package that it writes by this.
cpSync("package-lock.json", "lib/lock.json");

/** @param {string} file */
const fromLib = (file) => import(new URL(`../../lib/${file}`, import.meta.url).href);
const { storeGrammars } = await fromLib("content/highlight/grammars.js");
/** @type {typeof import("../targets/index.js")} */
const { targets } = await fromLib("targets/index.js");
await storeGrammars(
  new Set([...targets.map((target) => target.grammar), "yaml", "shellscript", "xml", "toml", "json"]),
);

// Compiling one spec first puts the functions that most runs need into the stored bytecode.
const { loadUnit } = await fromLib("spec/collection.js");
const { precompile } = await fromLib("compiler/precompile.js");
const { generate } = await fromLib("targets/generate.js");
const { compiled } = precompile(loadUnit("formats/image/png.ksy", { dir: "formats" }));
if (compiled) for (const target of targets) generate(compiled, target, { repairs: true });
(await fromLib("compiler/bridge/code-cache.js")).storeBytecode();

if (!process.argv.includes("--no-site")) {
  process.env.ASTRO_TELEMETRY_DISABLED = "1";
  const astro = await import("astro");
  await astro.build({ logLevel: "warn" });
  writeNotices("lib/site/client/-/licenses.txt");
}
