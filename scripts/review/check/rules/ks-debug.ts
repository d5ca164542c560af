import { child } from "../../../spec/node.js";
import { valueOf } from "../../../spec/outline.js";
import type { Rule } from "../rule.js";

export const ksDebug: Rule = {
  name: "ks-debug",
  severity: "style",
  summary: "`ks-debug` is left on.",
  check: ({ types }) =>
    types
      .filter(({ node }) => valueOf(child(node, "meta", "ks-debug")) === "true")
      .map(({ path }) => ({
        path: [...path, "meta", "ks-debug"],
        message: "`ks-debug` is left on",
        hint: "Remove it: with it, a parser reads nothing until `_read()` is called.",
      })),
};
