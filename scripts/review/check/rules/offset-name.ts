import { subexpressions } from "../../../model/expression.js";
import { child } from "../../../spec/node.js";
import { typeExpressions } from "../expressions.js";
import { valueOf } from "../outline.js";
import type { Rule } from "../rule.js";

export const offsetName: Rule = {
  name: "offset-name",
  severity: "style",
  summary: "An offset is not named `ofs_...`.",
  *check({ types }) {
    for (const type of types) {
      const positioned = type.members.filter(({ node }) => child(node, "pos"));
      if (positioned.length === 0) continue;
      const members = new Map(type.members.map((member) => [member.id, member]));
      for (const { id, node } of positioned) {
        const name = valueOf(child(node, "pos"))?.trim();
        const offset = name === undefined ? undefined : members.get(name);
        if (!offset || name?.startsWith("ofs_") || members.has(`ofs_${id}`)) continue;
        // Where several instances share an offset, there is no one name to advise.
        const users = typeExpressions(type).filter(
          ({ key, expression }) =>
            key === "pos" &&
            subexpressions(expression).some((part) => part.kind === "name" && part.name === name),
        );
        if (users.length > 1) continue;
        yield {
          path: offset.idPath,
          message: `use \`ofs_${id}\` instead of \`${name}\`, as it is the offset of \`${id}\``,
          hint: "Rename it, and keep the name from the format's own documents in `-orig-id`.",
        };
      }
    }
  },
};
