import { child } from "../../../spec/node.js";
import { typeReferences, type TypeNode } from "../../../spec/outline.js";
import type { Rule } from "../rule.js";

/** Each default, and the types that take it because they have no `le` or `be` of their own. */
const DEFAULTS = [
  { key: "endian", takes: /^([us][248]|f[48])$/, what: "number of several bytes" },
  { key: "bit-endian", takes: /^b\d+$/, what: "bit field" },
];

export const unusedEndian: Rule = {
  name: "unused-endian",
  severity: "style",
  summary: "Nothing uses a default `endian` or `bit-endian`.",
  *check({ types, compiled }) {
    if (!compiled) return;
    for (const { key, takes, what } of DEFAULTS) {
      const declares = (type: TypeNode) => child(type.node, "meta", key) !== undefined;
      const sourceFor = (type: TypeNode): TypeNode =>
        declares(type) || !type.outer ? type : sourceFor(type.outer);
      const takesDefault = ({ members }: TypeNode) =>
        members
          .filter(({ section }) => section !== "params")
          .some((member) => typeReferences(member).some(({ text }) => takes.test(text.trim())));
      const used = new Set(types.filter(takesDefault).map(sourceFor));
      for (const { path } of types.filter((type) => declares(type) && !used.has(type))) {
        const message = `no ${what} takes its order from this \`${key}\``;
        yield { path: [...path, "meta", key], message, hint: "Remove it." };
      }
    }
  },
};
