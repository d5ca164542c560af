import { checkKeyOrder } from "../key-order.js";
import type { Rule } from "../rule.js";

const ORDER = [
  ...["id", "-orig-id", "io", ["pos", "value"], "size", "size-eos", "type"],
  ...["enum", "terminator", "include", "consume", "eos-error", "pad-right", "encoding"],
  ...["process", ["valid", "contents"], "repeat", ["repeat-expr", "repeat-until"], "if", "doc", "doc-ref"],
];

export const attributeOrder: Rule = {
  name: "attribute-order",
  severity: "style",
  summary: "The keys of a field or instance are not in the style guide's order.",
  check: ({ types }) => types.flatMap(({ members }) => members.flatMap((each) => checkKeyOrder(each, ORDER))),
};
