import { exactly, holds, onlyValue } from "../typing/range.js";
import { isLiteral } from "../typing/typed.js";
import type { Dialect, NumberType, Place, Term } from "./dialect.js";

const STRING = /"(?:\\.|[^"\\])*"/g;

/** Code that an operator, a cast or a method can be put next to: in parentheses, unless it needs none. */
export function grouped(code: string): string {
  const trimmed = code.trim();
  let depth = 0;
  for (const character of trimmed.replace(STRING, "s")) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (depth === 0 && character === " ") return `(${trimmed})`;
  }
  return /^[-~!^*&@]/.test(trimmed) ? `(${trimmed})` : trimmed;
}

/** An operator before its one operand, or between its two. */
export function applied(operator: string, operands: string[]): string {
  return operands.length === 1
    ? operator + grouped(operands.join())
    : operands.map(grouped).join(` ${operator} `);
}

/** A term's code as another type. A constant is written anew, since compilers refuse to wrap one. */
export function converted(dialect: Dialect, term: Term, to: NumberType, place?: Place): string {
  if (term.type === to && place === undefined) return term.code;
  const value = term.range && isLiteral(term.typed) ? onlyValue(term.range) : undefined;
  if (value === undefined || to.isFloat) return dialect.convert(term, to, place);
  if (holds(to.range, exactly(value))) {
    const isPlain = place === undefined && term.typed.operands.length === 0;
    const code = isPlain ? undefined : dialect.convert(term, to, place);
    return code === undefined || (code !== term.code && term.typed.operands.length === 0)
      ? dialect.literal(value, to)
      : code;
  }
  return dialect.literal(
    to.range.min < 0n ? BigInt.asIntN(to.bits, value) : BigInt.asUintN(to.bits, value),
    to,
  );
}
