import { createRequire } from "node:module";
import { closest, distance } from "fastest-levenshtein";
import { isLicenseExpression } from "../../../model/license.js";
import { child, textsOf } from "../../../spec/node.js";
import type { Rule } from "../rule.js";

export const invalidLicense: Rule = {
  name: "invalid-license",
  severity: "warning",
  summary: "The licence is not an SPDX expression.",
  *check({ root }) {
    const node = child(root, "meta", "license");
    const texts = textsOf(node).map((text) => text.trim());
    const [text] = texts;
    const path = ["meta", "license"];
    if (!text) return;
    if (node?.kind !== "scalar") {
      const hint = "Write one SPDX expression, with `OR` or `AND` between licences.";
      yield { path, message: `the licence is a ${node?.kind}`, hint };
    } else if (!isLicenseExpression(text)) {
      yield { path, message: `\`${text}\` is not an SPDX licence expression`, hint: suggest(text) };
    }
  },
};

function suggest(text: string): string {
  const fold = (name: string) => name.toLowerCase().replace(/\.0|-only$|licen[cs]e|v(?=\d)|[^a-z\d]/g, "");
  const ids = createRequire(import.meta.url)("spdx-license-ids") as string[];
  const byFolded = new Map(ids.map((id) => [fold(id), id]));
  const wanted = fold(text.slice(0, 100));
  const nearest = closest(wanted, [...byFolded.keys()]);
  return distance(wanted, nearest) <= wanted.length / 4
    ? `Did you mean \`${byFolded.get(nearest)}\`?`
    : "Take an id from https://spdx.org/licenses/, or write `LicenseRef-` and a name of your own.";
}
