import { closest, distance } from "fastest-levenshtein";
import type { Rule } from "./rule.js";
import { alwaysFails } from "./rules/always-fails.js";
import { attributeName } from "./rules/attribute-name.js";
import { attributeOrder } from "./rules/attribute-order.js";
import { bitAlignment } from "./rules/bit-alignment.js";
import { booleanComparison } from "./rules/boolean-comparison.js";
import { booleanName } from "./rules/boolean-name.js";
import { brokenSample } from "./rules/broken-sample.js";
import { byteArray } from "./rules/byte-array.js";
import { camelCaseCollision } from "./rules/camel-case-collision.js";
import { conditionalSizeof } from "./rules/conditional-sizeof.js";
import { constantComparison } from "./rules/constant-comparison.js";
import { duplicateId } from "./rules/duplicate-id.js";
import { encodingName } from "./rules/encoding-name.js";
import { fileName } from "./rules/file-name.js";
import { invalidExpression } from "./rules/invalid-expression.js";
import { invalidLicense } from "./rules/invalid-license.js";
import { ksDebug } from "./rules/ks-debug.js";
import { lowVersion } from "./rules/low-version.js";
import { malformedXref } from "./rules/malformed-xref.js";
import { metaOrder } from "./rules/meta-order.js";
import { missingDoc } from "./rules/missing-doc.js";
import { missingLicense } from "./rules/missing-license.js";
import { missingTitle } from "./rules/missing-title.js";
import { nameClash } from "./rules/name-clash.js";
import { offsetName } from "./rules/offset-name.js";
import { readAfterEnd } from "./rules/read-after-end.js";
import { reservedName } from "./rules/reserved-name.js";
import { sectionOrder } from "./rules/section-order.js";
import { shiftPrecedence } from "./rules/shift-precedence.js";
import { targetFailed } from "./rules/target-failed.js";
import { unquotedVersion } from "./rules/unquoted-version.js";
import { unusedEndian } from "./rules/unused-endian.js";
import { unusedEnum } from "./rules/unused-enum.js";
import { unusedImport } from "./rules/unused-import.js";
import { unusedType } from "./rules/unused-type.js";
import { usedBeforeRead } from "./rules/used-before-read.js";

/** Every rule that can be switched, in the order of docs/check.md. */
export const rules: readonly Rule[] = [
  duplicateId,
  invalidExpression,
  brokenSample,
  fileName,
  missingLicense,
  invalidLicense,
  unquotedVersion,
  lowVersion,
  booleanName,
  usedBeforeRead,
  readAfterEnd,
  alwaysFails,
  constantComparison,
  shiftPrecedence,
  conditionalSizeof,
  bitAlignment,
  unusedImport,
  unusedType,
  unusedEnum,
  malformedXref,
  targetFailed,
  reservedName,
  nameClash,
  camelCaseCollision,
  attributeName,
  encodingName,
  offsetName,
  sectionOrder,
  metaOrder,
  attributeOrder,
  missingTitle,
  missingDoc,
  ksDebug,
  byteArray,
  booleanComparison,
  unusedEndian,
  { name: "unknown-encoding", severity: "warning", summary: "The compiler does not know an encoding." },
  { name: "file-encoding", severity: "warning", summary: "The file is neither UTF-8 nor UTF-16." },
  {
    name: "import-case",
    severity: "warning",
    summary: "An import matches a file only when case is ignored.",
  },
  { name: "skipped-file", severity: "warning", summary: "A spec has a name that does not end in .ksy." },
  { name: "skipped-sample", severity: "warning", summary: "A sample cannot be read." },
  { name: "symlink", severity: "warning", summary: "A symlink was skipped." },
  {
    name: "invalid-suppression",
    severity: "warning",
    summary: "A `ksy-gallery:` comment is not understood.",
  },
];

/** The errors that leave a spec without a parser. Nothing switches them off. */
export const fatalRules: readonly Rule[] = Object.entries({
  compiler: "The compiler refuses the spec.",
  "unset-index": "`_index` is used where no loop has set it.",
  "yaml-syntax": "The file is not YAML.",
  "import-missing": "An import cannot be found.",
  "import-outside": "An import leads outside the spec folder and the import paths.",
  "import-broken": "An imported spec has an error.",
  unreadable: "A file or folder cannot be read.",
  limit: "The spec is past a limit on size, depth, time or memory.",
}).map(([name, summary]) => ({ name, severity: "error", summary }));

/** Why a config or a comment cannot switch a rule of this name; undefined if it can. */
export function whyNotSwitchable(name: string): string | undefined {
  const names = rules.map((rule) => rule.name);
  if (names.includes(name)) return undefined;
  if (fatalRules.some((rule) => rule.name === name))
    return `\`${name}\` cannot be switched, as it leaves a spec without a parser`;
  const start = name.slice(0, 100);
  const nearest = names.find((each) => start.length > 3 && each.includes(start)) ?? closest(start, names);
  const isNear = nearest.includes(start) || distance(start, nearest) <= nearest.length / 2;
  return `there is no rule \`${name}\`${isNear ? ` (did you mean \`${nearest}\`?)` : ""}`;
}
