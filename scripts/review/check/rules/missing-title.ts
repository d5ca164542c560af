import { child, textsOf } from "../../../spec/node.js";
import type { Rule } from "../rule.js";

export const missingTitle: Rule = {
  name: "missing-title",
  severity: "style",
  summary: "Nothing in `meta` names the format for a reader.",
  *check({ root }) {
    const meta = child(root, "meta");
    // The style guide asks for one of these, and a page makes its title from the other two.
    const isNamed = ["title", "application", "file-extension"].some((key) =>
      textsOf(child(meta, key)).join(""),
    );
    if (meta?.kind !== "map" || isNamed) return;
    yield {
      path: ["meta"],
      message: "the spec has no title",
      hint: "Add `title` after `id`, with the format's full name.",
    };
  },
};
