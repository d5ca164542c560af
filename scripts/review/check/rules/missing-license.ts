import { child, textsOf } from "../../../spec/node.js";
import type { Rule } from "../rule.js";

export const missingLicense: Rule = {
  name: "missing-license",
  severity: "warning",
  summary: "The spec states no licence.",
  *check({ root }) {
    const meta = child(root, "meta");
    if (meta?.kind !== "map" || textsOf(child(meta, "license")).join("").trim()) return;
    yield {
      path: ["meta"],
      message: "the spec states no licence",
      hint: "Add `license` to `meta` with an SPDX expression, such as `CC0-1.0` or `MIT`.",
    };
  },
};
