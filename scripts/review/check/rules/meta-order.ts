import { child } from "../../../spec/node.js";
import { checkKeyOrder } from "../key-order.js";
import type { Rule } from "../rule.js";

const FIRST = [
  "id",
  "title",
  "application",
  "file-extension",
  "xref",
  "tags",
  "license",
  "ks-version",
  "imports",
];
// The style guide lists the defaults in one order, and calls for alphabetic order as well.
const LISTED = [...FIRST, "encoding", "endian", "bit-endian"];
const ALPHABETIC = [...FIRST, "bit-endian", "encoding", "endian"];

export const metaOrder: Rule = {
  name: "meta-order",
  severity: "style",
  summary: "The keys of `meta` are not in the style guide's order.",
  check: ({ types }) =>
    types.flatMap((type) => {
      const node = child(type.node, "meta");
      const meta = node && { node, path: [...type.path, "meta"] };
      return meta && checkKeyOrder(meta, ALPHABETIC).length > 0 ? checkKeyOrder(meta, LISTED) : [];
    }),
};
