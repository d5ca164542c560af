import { partsOf } from "../../../model/type.js";
import { constantOf, operatorOf } from "../../../model/typing/typed.js";
import type { Rule } from "../rule.js";
import { typedParts, typingOf } from "../typing.js";

const WIDEST_BITS = 64;

export const alwaysFails: Rule = {
  name: "always-fails",
  severity: "warning",
  summary: "A field or an expression cannot work, whatever the file holds.",
  *check(subject) {
    const { sites, members } = typingOf(subject);
    for (const { path, typed } of sites) {
      const key = path.at(-1);
      if ((key === "size" || key === "pos") && typed.type.kind === "int" && typed.type.range.max < 0n)
        yield {
          path,
          message: `this \`${key}\` is always negative`,
          hint: "Count from `_io.size` to reach the end.",
        };
      const divisions = typedParts(typed).filter((part) => /^[/%]$/.test(operatorOf(part) ?? ""));
      if (divisions.some(({ operands: [, divisor] }) => divisor && constantOf(divisor) === 0n))
        yield {
          path,
          message: "this always divides by zero",
          hint: "Check the divisor and its parentheses.",
        };
    }
    for (const { field, path } of members)
      if (partsOf(field.type).some((type) => type.kind === "bits" && type.bits > WIDEST_BITS))
        yield {
          path: [...path, "type"],
          message: `most languages cannot read a field of more than ${WIDEST_BITS} bits`,
          hint: "Split the field, or read it as bytes.",
        };
  },
};
