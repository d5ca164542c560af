import { locate } from "../../../spec/node.js";
import { compareVersions, declaredVersion, featuresOf } from "../../versions.js";
import type { Rule } from "../rule.js";

export const lowVersion: Rule = {
  name: "low-version",
  severity: "warning",
  summary: "The spec uses something that is newer than its `ks-version`.",
  *check({ root, compiled }) {
    const declared = declaredVersion(root);
    if (!compiled || declared === undefined) return;
    const [newest] = featuresOf(root).sort((a, b) => compareVersions(b.version, a.version));
    if (!newest || compareVersions(newest.version, declared) <= 0) return;
    const { version, what, path } = newest;
    yield {
      path: ["meta", "ks-version"],
      message: `\`ks-version\` is ${declared}, but ${what} on line ${locate(root, path).line} needs ${version}`,
      hint: `Write \`ks-version: '${version}'\`, so that an older compiler says why it cannot take the spec.`,
      topic: version,
    };
  },
};
