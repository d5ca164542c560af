import { child } from "../../../spec/node.js";
import { compilerText } from "../../../spec/scalar.js";
import type { Rule } from "../rule.js";

export const unquotedVersion: Rule = {
  name: "unquoted-version",
  severity: "warning",
  summary: "YAML reads an unquoted `ks-version` as another number.",
  *check({ types }) {
    for (const { node, path } of types) {
      const version = child(node, "meta", "ks-version");
      if (version?.kind !== "scalar" || typeof version.value !== "number") continue;
      const read = compilerText(version.value);
      if (read === version.text) continue;
      yield {
        path: [...path, "meta", "ks-version"],
        message: `YAML reads \`${version.text}\` as the number ${read}`,
        hint: `Write \`ks-version: '${version.text}'\`.`,
        fix: { path: [...path, "meta", "ks-version"], text: `'${version.text}'` },
      };
    }
  },
};
