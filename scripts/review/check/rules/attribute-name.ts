import { child } from "../../../spec/node.js";
import { valueOf } from "../../../spec/outline.js";
import type { Rule } from "../rule.js";

/** Found by the compiler. */
export const attributeName: Rule = {
  name: "attribute-name",
  severity: "style",
  summary: "A size is not named `len_...`, or a count `num_...`.",
  // A field that counts two lists is told to take the name of each, which no rename can satisfy.
  isMistaken({ path }, { types }) {
    const type = types.findLast((each) => path.startsWith(["", ...each.path, ""].join("/")));
    const named = type?.members.find(({ idPath }) => path === `/${idPath.join("/")}`);
    const measured = type?.members.filter(({ node }) =>
      ["size", "repeat-expr"].some((key) => valueOf(child(node, key))?.trim() === named?.id),
    );
    return named !== undefined && (measured?.length ?? 0) > 1;
  },
};
