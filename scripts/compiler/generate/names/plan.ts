import { nameOf, type Format } from "../../../model/format.js";
import type { SourceFile } from "../../../model/parser.js";
import { MARKS } from "./marks.js";
import { spell } from "../../../model/naming.js";
import { findRenames, shadowingSites, type Rename } from "./renames.js";
import { describeSite, keyOf } from "../../../model/sites.js";
import type { Target } from "../../../model/target.js";
import type { Marks } from "./apply.js";
import type { Note } from "../session.js";

/** The renames of one format. `probe` gives its code with some ids marked. */
export function planRenames(format: Format, target: Target, probe: (marks: Marks) => SourceFile[]): Rename[] {
  const candidates = shadowingSites(format, target);
  if (candidates.length === 0) return findRenames(format, target);
  // With the spec's own names marked, a word that is still there means something else.
  const files = probe(new Map(candidates.map((site) => [keyOf(site), MARKS.suffix])));
  const code = files.map(({ text }) => withoutProse(text)).join("\n");
  const hiding = candidates.filter(({ role, id }) => {
    const word = spell(target.naming, role, id);
    return new RegExp(`(?<![\\w.])${word}(?![\\w!])`).test(code);
  });
  return findRenames(format, target, new Set(hiding));
}

const PROSE =
  /##\[[^]*?\]##|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|^ *(?:\/\/|#|using |import |from ).*/gm;
const withoutProse = (code: string) => code.replace(PROSE, "");

/** A rename in a user's words. */
export function describeRename(rename: Rename, target: Target): Note {
  const { role, path, newId, mark, clashesWith } = rename;
  const language = target.name.replace(/ \(.*/, "");
  const outer = role === "type" || role === "enum" ? path.slice(0, path.lastIndexOf("::")) : path;
  const subject = `T${describeSite(rename).slice(1)}${role === "format" ? "" : ` of \`${nameOf(outer)}\``}`;
  if (clashesWith)
    return {
      kind: "name-clash",
      message: `${subject} is named \`${newId}\`, as it would clash with ${clashesWith}.`,
    };
  const change = mark === MARKS.module ? "has the file" : mark === MARKS.keyword ? "is written" : "is named";
  const message = `${subject} ${change} \`${newId}\`, as its own name is taken in ${language}.`;
  return { kind: "reserved-name", message };
}
