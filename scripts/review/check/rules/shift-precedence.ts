import { constantOf, operatorOf, type Typed } from "../../../model/typing/typed.js";
import type { Rule } from "../rule.js";
import { typedParts, typingOf } from "../typing.js";

const SHIFTS = ["<<", ">>"];
const BITWISE = ["&", "|", "^"];
/** A string, the start of a call's arguments, or a parenthesis. */
const TOKEN = /"(?:\\.|[^"\\])*"|'[^']*'|\.\s*\w+\s*\(|[()]/g;

export const shiftPrecedence: Rule = {
  name: "shift-precedence",
  severity: "warning",
  summary: "A shift is mixed with `&` or `|` without parentheses, and the result is suspect.",
  *check(subject) {
    const { typer, sites } = typingOf(subject);
    for (const { path, text, scope } of sites.filter(
      (site) => /<<|>>/.test(site.text) && /[&|^]/.test(site.text),
    )) {
      const typed = typer.ofText(withGroupsKept(text), scope);
      for (const part of typed ? typedParts(typed) : []) {
        const operator = operatorOf(part) ?? "";
        const shifts = BITWISE.includes(operator)
          ? part.operands.filter((each) => SHIFTS.includes(operatorOf(each) ?? ""))
          : [];
        for (const shift of shifts) {
          const effect = suspicionOf(part, shift);
          if (!effect) continue;
          yield {
            path,
            message: `\`${operatorOf(shift)}\` is worked out before \`${operator}\`, so ${effect}`,
            hint: "Add parentheses to say which comes first.",
          };
        }
      }
    }
  },
};

/** The syntax tree has no parentheses. A cast after each group shows where they were, and changes no number. */
function withGroupsKept(text: string): string {
  const isGroup: boolean[] = [];
  return text.replace(TOKEN, (token) => {
    if (token === ")") return isGroup.pop() ? ").as<s8>" : token;
    if (token.endsWith("(")) isGroup.push(token === "(");
    return token;
  });
}

/** `1 << n & flags` and `byte >> 4 & 3` are idioms. These are what the usual slips leave behind. */
function suspicionOf(whole: Typed, shift: Typed): string | undefined {
  const [value, count] = shift.operands.map(constantOf);
  const isFirst = whole.operands[0] === shift;
  const mask = operatorOf(whole) === "&" ? constantOf(whole.operands[isFirst ? 1 : 0] as Typed) : undefined;
  const [isLeft, isFixed] = [operatorOf(shift) === "<<", value !== undefined && count !== undefined];
  if (constantOf(shift) === 0n && value !== 0n) return "the shift always gives 0";
  if (!isFirst && isFixed && !isLeft) return `only the constant ${value} is shifted`;
  if (operatorOf(whole) !== "&" || !isLeft) return undefined;

  const other = whole.operands[isFirst ? 1 : 0]?.type;
  const lowest = count === undefined || count < 0n || count > 256n ? undefined : 1n << count;
  if (lowest && other?.kind === "int" && other.range.min >= 0n && other.range.max < lowest)
    return "the result is always 0";
  const isCountMask = mask !== undefined && mask > 0n && mask <= 0xffn && (mask & (mask + 1n)) === 0n;
  if (isFirst && count === undefined && isCountMask && (value !== undefined || mask < 64n))
    return "the mask applies to the result, and not to the number of bits to shift by";
  return undefined;
}
