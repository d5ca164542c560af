import { subexpressions } from "../../../model/expression.js";
import { child } from "../../../spec/node.js";
import { valueOf, type MemberNode } from "../../../spec/outline.js";
import { memberExpressions } from "../expressions.js";
import type { Rule } from "../rule.js";

export const offsetName: Rule = {
  name: "offset-name",
  severity: "style",
  summary: "An offset is not named `ofs_...`.",
  *check({ types }) {
    for (const { members } of types) {
      const positioned = members.filter(({ node }) => child(node, "pos"));
      const byId = new Map(members.map((member) => [member.id, member]));
      const positions = positioned.flatMap((instance) => namesIn(instance, "pos"));
      for (const instance of positioned) {
        const name = valueOf(child(instance.node, "pos"))?.trim() ?? "";
        const offset = byId.get(name);
        const better = `ofs_${instance.id}`;
        if (offset?.section !== "seq" || /^(ofs|len|num)_/.test(name) || byId.has(better)) continue;
        // A field that several instances share, or that is an offset only sometimes, has no one right name.
        if (positions.indexOf(name) !== positions.lastIndexOf(name)) continue;
        if (namesIn(instance, "if").some((other) => other !== name)) continue;
        yield {
          path: offset.idPath,
          message: `use \`${better}\` instead of \`${name}\`, as it is the offset of \`${instance.id}\``,
          hint: "Rename it, and keep the name from the format's own documents in `-orig-id`.",
        };
      }
    }
  },
};

const namesIn = (member: MemberNode, wanted: string): string[] =>
  memberExpressions(member)
    .filter(({ key }) => key === wanted)
    .flatMap(({ expression }) => subexpressions(expression))
    .flatMap((part) => (part.kind === "name" ? part.name : []));
