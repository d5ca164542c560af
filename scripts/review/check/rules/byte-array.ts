import { child } from "../../../spec/node.js";
import { valueOf } from "../../../spec/outline.js";
import type { Rule } from "../rule.js";

export const byteArray: Rule = {
  name: "byte-array",
  severity: "style",
  summary: "A repeated `u1` could be a byte array.",
  *check({ types }) {
    for (const { node, path } of types.flatMap(({ members }) => members)) {
      const value = (key: string) => valueOf(child(node, key));
      const count = value("repeat-expr")?.trim();
      if (value("type") !== "u1" || value("repeat") !== "expr" || count === undefined) continue;
      // These apply to each item, which a byte array cannot express.
      if (child(node, "enum") ?? child(node, "valid")) continue;
      yield {
        path: [...path, "repeat"],
        message: "a repeated `u1` is read one byte at a time, into a list of numbers",
        hint: `Write \`size: ${count}\` in place of \`type\`, \`repeat\` and \`repeat-expr\` to read a byte array at once.`,
      };
    }
  },
};
