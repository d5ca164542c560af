import { readFileSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { generate } from "../../scripts/targets/generate.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { packageParser } from "../../scripts/content/parser-package.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { targetById } from "../../scripts/targets/index.ts";
import { folderWith, projectRoot, run } from "./project.js";

/** Specs that are awkward for an example: see the `doc` of each. */
export const awkwardSpecs = path.join(projectRoot, "tests/fixtures/usage");

/** Compiles the format `id` of a spec folder, and returns what packages it for a target. */
export function packager(dir, id, { repairs = true, ...sources } = {}) {
  const collection = loadCollection({ dir, ...sources });
  const specs = unitOf(
    collection,
    collection.specs.find((spec) => spec.id === id),
  );
  const { compiled, problems } = precompile(specs);
  if (!compiled) throw new Error(JSON.stringify(problems, null, 2));
  return (targetId) => {
    const target = targetById(targetId);
    const { parser, problem } = generate(compiled, target, { repairs });
    if (!parser) throw new Error(problem.message);
    return { parser, ...packageParser({ formats: compiled.formats, specs, target, parser, repairs }) };
  };
}

/** The text of a bundle's files, by their names inside its one folder. */
export function textsOf(zip) {
  const entries = Object.entries(unzipSync(zip));
  return Object.fromEntries(
    entries.map(([name, bytes]) => [name.replace(/^.*?\//, ""), Buffer.from(bytes).toString()]),
  );
}

/** Unpacks a bundle, and returns its folder. */
export function unpack(zip) {
  const files = unzipSync(zip);
  return path.join(folderWith(files), Object.keys(files)[0].split("/")[0]);
}

/** Runs the commands of the README's sections whose titles match, as written. Returns what they print. */
export async function followReadme(folder, title, { FILE, OUTPUT, env } = {}) {
  const sections = readFileSync(path.join(folder, "README.md"), "utf8").split(/^## /m);
  const section = sections.find((text) => title.test(text.split("\n")[0]));
  const commands = [...section.matchAll(/^```sh\n(.*?)^```/gms)].map(([, lines]) => lines).join("");
  const script = commands.replace(/\b(FILE|OUTPUT)\b/g, '"$$$1"');
  const result = await run("sh", ["-ec", script], { cwd: folder, env: { FILE, OUTPUT, ...env } });
  if (result.status !== 0 || !commands) throw new Error(`${commands}${result.stdout}${result.stderr}`);
  return result.stdout;
}

/** Puts the README's code for parsing from memory in place of the example's code for parsing a file. */
export function memoryExample(folder, file, fileCode) {
  const read = (name) => readFileSync(path.join(folder, name), "utf8");
  const [, snippet] = /^## Parse from memory\n\n```\w+\n(.*?)^```/ms.exec(read("README.md"));
  if (!fileCode.test(read(file))) throw new Error(`${file} has no ${fileCode}`);
  return read(file).replace(fileCode, () => snippet);
}
