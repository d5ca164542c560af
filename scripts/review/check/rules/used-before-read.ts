import { child } from "../../../spec/node.js";
import { Needs, type Need } from "../needs.js";
import type { MemberNode } from "../../../spec/outline.js";
import type { Remark, Rule } from "../rule.js";

export const usedBeforeRead: Rule = {
  name: "used-before-read",
  severity: "warning",
  summary: "A field is used before it is read.",
  *check({ types, compiled }) {
    if (!compiled) return;
    const needs = new Needs(types);
    for (const type of types) {
      const fields = type.members.filter(({ section }) => section === "seq");
      const unread = new Set(fields.map(({ id }) => id));
      for (const field of fields) {
        for (const need of needs.of(field, type))
          if (need.owner === 0 && unread.has(need.id) && !maySeeItself(field, need))
            yield remark(field, need);
        unread.delete(field.id);
      }
    }
  },
};

/** A check runs after the read, and a repeated field may look at its earlier items. */
function maySeeItself(field: MemberNode, { id, key }: Need): boolean {
  const isInLoop = child(field.node, "repeat") !== undefined && key !== "if" && key !== "repeat-expr";
  return id === field.id && (key === "valid" || isInLoop);
}

function remark(field: MemberNode, { id, path, through }: Need): Remark {
  const message = `\`${id}\` is used${through ? `, through \`${through}\`,` : ""} before it is read`;
  const hint =
    id === field.id
      ? "A field has no value until all of it is read: use a param, or `_parent` for its earlier parts."
      : `Read \`${id}\` first, or make one of the two an instance with \`pos\`.`;
  return { path, message, hint };
}
