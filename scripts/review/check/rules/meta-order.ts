import { checkKeyOrder } from "../key-order.js";
import { child } from "../../../spec/node.js";
import type { Rule } from "../rule.js";

const ORDER = [
  ...["id", "title", "application", "file-extension", "xref", "tags", "license", "ks-version", "imports"],
  ...["encoding", "endian", "bit-endian"],
];

export const metaOrder: Rule = {
  name: "meta-order",
  severity: "style",
  summary: "The keys of `meta` are not in the style guide's order.",
  check: ({ types }) =>
    types.flatMap((type) => {
      const node = child(type.node, "meta");
      return node ? checkKeyOrder({ node, path: [...type.path, "meta"] }, ORDER) : [];
    }),
};
