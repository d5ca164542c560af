import { child, textsOf } from "../../../spec/node.js";
import type { Rule } from "../rule.js";

export const missingDoc: Rule = {
  name: "missing-doc",
  severity: "style",
  summary: "The spec has no top-level `doc`.",
  *check({ root }) {
    if (child(root, "meta")?.kind !== "map" || textsOf(child(root, "doc")).join("").trim()) return;
    yield {
      path: ["meta"],
      message: "the spec has no top-level `doc`",
      hint: "Add `doc` after `meta`, to say what the format is for.",
    };
  },
};
