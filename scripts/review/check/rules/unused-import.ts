import { formatOf, type Format } from "../../../model/format.js";
import { findUses } from "../../../model/uses.js";
import { findReferences } from "../references.js";
import type { Rule } from "../rule.js";

export const unusedImport: Rule = {
  name: "unused-import",
  severity: "warning",
  summary: "Nothing uses an import.",
  *check({ types, compiled, imports }) {
    if (!compiled || imports.length === 0) return;
    const { formats } = compiled;
    const [own, ...others] = formats;
    const used = new Set(findReferences(types, formats).map(({ to }) => formatOf(to)));
    // The compiler lets a spec use whatever any other has imported, so an import may serve at a distance.
    const borrowed = new Set([
      ...[...used].filter((id) => id !== own.id && !own.imports.includes(id)),
      ...others.flatMap((other) => {
        const provided = reachedFrom(other.id, formats);
        return findUses(other, formats)
          .map(({ path }) => formatOf(path))
          .filter((id) => !provided.has(id));
      }),
    ]);
    for (const { id, path } of imports) {
      if (used.has(id) || [...reachedFrom(id, formats)].some((each) => borrowed.has(each))) continue;
      yield { path, message: `nothing from the import \`${id}\` is used`, hint: "Remove the import." };
    }
  },
};

function reachedFrom(start: string, formats: Format[]): Set<string> {
  const reached = new Set([start]);
  for (const id of reached)
    for (const next of formats.find((each) => each.id === id)?.imports ?? []) reached.add(next);
  return reached;
}
