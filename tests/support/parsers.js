import { createRequire } from "node:module";
import path from "node:path";
import { generate } from "../../scripts/targets/generate.ts";
import { allFiles } from "../../scripts/model/parser.ts";
import { targetById } from "../../scripts/targets/index.ts";
import { precompileFiles } from "./specs.js";

const KaitaiStream = createRequire(import.meta.url)("kaitai-struct/KaitaiStream");

/** Precompiles the spec `id` among `files`. The result generates it for a target. */
export function compilerOf(files, id = path.basename(Object.keys(files)[0], ".ksy")) {
  const { problems, compiled } = precompileFiles({ [`${id}.ksy`]: "", ...files });
  if (!compiled) throw new Error(JSON.stringify(problems, null, 2));
  return (target, repairs = true) => {
    const { parser, problem } = generate(compiled, targetById(target), { repairs });
    return { ...parser, problem, code: parser?.files.map(({ text }) => text).join("\n") };
  };
}

/** Runs a JavaScript parser over bytes. */
export function parseWith(parser, bytes) {
  const modules = new Map([["kaitai-struct/KaitaiStream", KaitaiStream]]);
  const load = (name) => {
    if (!modules.has(name)) {
      const { text } = allFiles(parser).find((file) => `./${file.name}` === `${name}.js`);
      modules.set(name, {});
      new Function("exports", "require", text)(modules.get(name), load);
    }
    return modules.get(name);
  };
  const name = path.basename(parser.files[0].name, ".js");
  return new (load(`./${name}`)[name])(new KaitaiStream(Uint8Array.from(bytes).buffer));
}
