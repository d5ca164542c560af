import { child, entriesOf, itemsOf, textOf } from "../../../spec/node.js";
import type { Rule } from "../rule.js";

const ARTICLE = /^(?!https?:\/\/)\S+$/;

/** The keys that the user guide defines. Any other key may hold anything. */
const FORMS = new Map([
  ["forensicswiki", { form: ARTICLE, what: "an article's name", example: "portable_network_graphics_(png)" }],
  [
    "iso",
    { form: /^[1-9]\d*(-\d+)*(:\d{4})?(\/\w.*)?$/, what: "a standard's number", example: "'15948:2004'" },
  ],
  ["justsolve", { form: ARTICLE, what: "an article's name", example: "Windows_Shortcut" }],
  ["loc", { form: /^fdd\d{6}$/, what: "a Library of Congress id", example: "fdd000153" }],
  ["mime", { form: /^[a-z]+\/\w[\w!#$&^.+-]*(\s*;.+)?$/i, what: "a media type", example: "image/png" }],
  ["pronom", { form: /^(x-)?fmt\/\d+$/, what: "a PRONOM id", example: "fmt/13" }],
  ["rfc", { form: /^[1-9]\d*$/, what: "an RFC's number", example: "2083" }],
  ["wikidata", { form: /^Q[1-9]\d*$/, what: "a Wikidata item", example: "Q178051" }],
]);

export const malformedXref: Rule = {
  name: "malformed-xref",
  severity: "warning",
  summary: "A well-known `xref` key has a value of the wrong form.",
  *check({ root }) {
    const xref = child(root, "meta", "xref");
    if (xref?.kind !== "map" && itemsOf(xref).length > 0) {
      const hint = "Give each reference under its key, as in `rfc: 2083`.";
      yield { path: ["meta", "xref"], message: "`xref` is not a map", hint };
    }
    for (const [key, { value }] of entriesOf(xref)) {
      const expected = FORMS.get(key);
      if (!expected) continue;
      const isList = value.kind === "list";
      for (const [index, item] of (isList ? value.items : [value]).entries()) {
        const text = textOf(item);
        if (text !== undefined && expected.form.test(text)) continue;
        yield {
          path: ["meta", "xref", key, ...(isList ? [String(index)] : [])],
          message: `${text ? `\`${text}\`` : "this value"} is not ${expected.what}`,
          hint: `Write it like \`${key}: ${expected.example}\`.`,
        };
      }
    }
  },
};
