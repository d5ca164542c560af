import { precompile } from "../../scripts/compiler/precompile.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { folderWith } from "./project.js";

/** The text of a spec: `body` follows the id inside `meta`, so it may go on with indented meta keys. */
export const spec = (id, body = "seq:\n  - id: value\n    type: u1\n") => `meta:\n  id: ${id}\n${body}`;

/** Precompiles the first of `files`; the others are there to be imported. */
export function precompileFiles(files) {
  const collection = loadCollection({ dir: folderWith(files) });
  return precompile(unitOf(collection, collection.byFile.get(Object.keys(files)[0])));
}

/** The model of a spec that must compile. */
export function modelOf(text, others = {}) {
  const { problems, compiled } = precompileFiles({ "main.ksy": text, ...others });
  if (!compiled) throw new Error(JSON.stringify(problems, null, 2));
  return compiled.formats[0];
}
