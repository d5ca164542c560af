import { child, entriesOf } from "../../../spec/node.js";
import { namedIn, valueOf, type TypeNode } from "../../../spec/outline.js";
import type { Rule } from "../rule.js";

export const camelCaseCollision: Rule = {
  name: "camel-case-collision",
  severity: "style",
  isRepaired: true,
  summary: "Two names become the same in camel case.",
  *check({ types }) {
    for (const scope of types.flatMap(scopesOf)) {
      const seen = new Map<string, string>();
      for (const { id, path } of scope) {
        if (id === undefined) continue;
        const camel = id.replace(/(?:^|_+)(.?)/g, (_, first: string) => first.toUpperCase());
        const earlier = seen.get(camel) ?? id;
        seen.set(camel, earlier);
        if (earlier === id) continue;
        yield {
          path,
          message: `\`${id}\` and \`${earlier}\` both become \`${camel}\` in camel case`,
          hint: "Make them differ by more than an underscore.",
        };
      }
    }
  },
};

function scopesOf(type: TypeNode): { id: string | undefined; path: string[] }[][] {
  const enums = namedIn(type, "enums");
  return [
    type.members.map(({ id, idPath }) => ({ id, path: idPath })),
    [...namedIn(type, "types"), ...enums],
    ...enums.map(({ node, path }) =>
      entriesOf(node).map(([number, { value }]) => ({
        id: valueOf(child(value, "id") ?? value),
        path: [...path, number],
      })),
    ),
  ];
}
