import { isBalanced, showCharacter } from "../comments.js";
import { bracedEscape } from "../literals.js";
import type { Literals } from "../../model/target.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

/** Doc comments nest, so a lone opening bracket does as much harm as a closing one. NUL ends the file. */
function escapeDoc(text: string): string {
  const safe = text.replaceAll("\0", showCharacter);
  return isBalanced(safe, "##[", "]##") ? safe : safe.replaceAll("]##", "] ##").replaceAll("##[", "## [");
}

/** The compiler writes other characters below U+0100 in octal; Nim reads all following digits as decimal. */
const literals: Literals = {
  // eslint-disable-next-line no-control-regex
  broken: /([^\0-\x07\t\n\r -~\u0100-\uD7FF\uE000-\uFFFF]|[\0-\x07](?=\d))/u,
  escape: bracedEscape,
};

export const nim: Target = {
  id: "nim",
  name: "Nim",
  language: "nim",
  grammar: "nim",
  prints: { enums: "name" },
  ignores: ["ks-debug"],
  compiler: { language: "nim" },
  naming,
  literals,
  escapeDoc,
};
