import { readFileSync } from "node:fs";
import { resolveName } from "../../../model/scope.js";
import { typeReferences, type MemberNode, type TypeNode } from "../../../spec/outline.js";
import type { Remark, Rule } from "../rule.js";

export const brokenSample: Rule = {
  name: "broken-sample",
  severity: "error",
  summary: "A sample does not parse.",
  async check({ compiled, samples, types }) {
    if (!compiled || samples.length === 0) return [];
    const { describeFailure, sampleReader } = await import("../../../inspect/node/samples.js");
    const reader = sampleReader(compiled);
    if ("obstacle" in reader) return [];
    return samples.flatMap(({ name, path }): Remark[] => {
      // An opaque type or a custom process is no fault of the spec or the sample.
      const failure = reader.check(readFileSync(path)).failures.find(({ kind }) => kind !== "unsupported");
      if (!failure) return [];
      return [
        {
          path: memberAt(failure.field, types)?.path ?? ["meta", "id"],
          message: `the sample ${name} does not parse: ${describeFailure(failure)}`,
          hint: "`ksy-gallery dump` shows all that was read before the failure.",
          topic: name,
        },
      ];
    });
  },
};

/** Follows a field such as `chunks[2].body.width` for as long as it is clear which type it is in. */
function memberAt(field: string, types: TypeNode[]): MemberNode | undefined {
  const byName = new Map(types.map((type) => [type.name, type]));
  let candidates = types.slice(0, 1);
  let deepest: MemberNode | undefined;
  for (const step of field.replace(/\[\d+\]/g, "").split(".")) {
    const [found, ...others] = candidates.flatMap((type) =>
      type.members.filter(({ id }) => id === step).map((member) => ({ type, member })),
    );
    if (!found || others.length > 0) break;
    deepest = found.member;
    const names = typeReferences(deepest).map(({ text }) => resolveName(byName, found.type.name, text));
    candidates = [...new Set(names)].flatMap((name) => byName.get(name ?? "") ?? []);
  }
  return deepest;
}
