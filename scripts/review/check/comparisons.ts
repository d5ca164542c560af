import { clamp, exactly, UNBOUNDED, type Range } from "../../model/typing/range.js";
import { constantOf, operatorOf, type Typed } from "../../model/typing/typed.js";
import { typedParts } from "./typing.js";

/** The result that a comparison has in every file, and why. */
export interface Verdict {
  result: boolean;
  reason: string;
}

/** What the typer knows of the ends of lengths and positions is only a safe guess. */
const GUESSED = /\.(size|length|pos|index_of)$|^(string|float)\.to_i$/;
const LEAST_GUESS = 2n ** 30n;

function sureRange(typed: Typed): Range | undefined {
  if (!("range" in typed.type)) return undefined;
  // `if: start < 0` is how specs have an instance note the position at that point.
  if (/_io\s*\.\s*pos\b/.test(typed.member?.field.value ?? "")) return undefined;
  const { min, max } = typed.type.range;
  const isGuess = typedParts(typed).some(({ method }) => GUESSED.test(method ?? ""));
  if (!isGuess) return { min, max };
  return { min: min < -LEAST_GUESS ? UNBOUNDED.min : min, max: max > LEAST_GUESS ? UNBOUNDED.max : max };
}

/** How many characters or bytes a literal has, or a field of a fixed size can have. */
function lengthsOf({ expression, type, operands, member }: Typed): { min: number; max: number } | undefined {
  if (expression.kind === "string") return { min: [...expression.value].length, max: Infinity };
  if (type.kind !== "bytes" && type.kind !== "string") return undefined;
  if (expression.kind === "list") return { min: operands.length, max: operands.length };
  const { extent, process } = member?.field ?? {};
  if (extent?.fixedBytes === undefined || process) return undefined;
  const isWhole = type.kind === "bytes" && !extent.terminator && extent.padRight === undefined;
  return { min: isWhole ? extent.fixedBytes : 0, max: extent.fixedBytes };
}

/** Decides a comparison of integers or enums by their ranges. One between two constants is taken as meant. */
export function decide(left: Typed, operator: string, right: Typed): Verdict | undefined {
  const [first, second] = [lengthsOf(left), lengthsOf(right)];
  if (first && second && /^[=!]=$/.test(operator) && (first.max < second.min || second.max < first.min))
    return { result: operator === "!=", reason: "the two can never have the same length" };
  const [a, b] = [sureRange(left), sureRange(right)];
  if (!a || !b || (a.min === a.max && b.min === b.max && isSetting(left) && isSetting(right)))
    return undefined;
  const isApart = a.max < b.min || b.max < a.min;
  const lacking = missingBits(left, right) ?? missingBits(right, left);
  if (operator === "==" || operator === "!=") {
    const isEqual = a.min === a.max && b.min === b.max && !isApart;
    const reason = isApart || isEqual ? `${worded(a)} is compared with ${worded(b)}` : lacking;
    return reason === undefined ? undefined : { result: (operator === "==") === isEqual, reason };
  }
  const [low, high] = operator.startsWith("<") ? [a, b] : [b, a];
  const margin = operator.endsWith("=") ? 0n : 1n;
  const result = low.max + margin <= high.min ? true : low.min + margin > high.max ? false : undefined;
  return result === undefined ? undefined : { result, reason: `${worded(a)} is compared with ${worded(b)}` };
}

/** It has no operand that varies, unlike `byte >> 8`. */
const isSetting = (typed: Typed): boolean =>
  typed.expression.kind !== "operation" ||
  typed.operands.every((each) => constantOf(each) !== undefined && isSetting(each));

function missingBits(masked: Typed, other: Typed): string | undefined {
  const value = constantOf(other);
  const mask =
    operatorOf(masked) === "&"
      ? masked.operands.map(constantOf).find((each) => each !== undefined)
      : undefined;
  if (value === undefined || mask === undefined || (value & ~mask) === 0n) return undefined;
  return `the mask ${mask} clears bits that ${value} has`;
}

const termsOf = (typed: Typed, operator: string): Typed[] =>
  operatorOf(typed) === operator ? typed.operands.flatMap((each) => termsOf(each, operator)) : [typed];

/** A comparison with a constant, as what is compared and that constant. */
function withConstant({ operands }: Typed): { subject: string; value: bigint } | undefined {
  const subject = operands.find((each) => constantOf(each) === undefined);
  const value = operands.map(constantOf).find((each) => each !== undefined);
  return subject && value !== undefined ? { subject: JSON.stringify(subject.expression), value } : undefined;
}

/** The terms of an `and` that give both ends of a range, as in `a >= 0 and a < 10`. One may go without saying. */
export function rangeEnds(chain: Typed): Typed[] {
  const bounds = termsOf(chain, "and").filter((each) => /^[<>]=?$/.test(operatorOf(each) ?? ""));
  const subjects = bounds.map((each) => withConstant(each)?.subject);
  return bounds.filter((_, index) =>
    subjects.some((other, at) => other && at !== index && other === subjects[index]),
  );
}

const MIRRORED: Record<string, string> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const NEGATED: Record<string, string> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "!=": "==" };

/** `a == 1 and a == 2` and `a < 3 and a > 5` are never true, and `a != 1 or a != 2` always is. */
export function decideChain(chain: Typed): Verdict | undefined {
  const operator = operatorOf(chain);
  if (operator !== "and" && operator !== "or") return undefined;
  const left = new Map<string, Range>();
  for (const term of termsOf(chain, operator)) {
    const [test, written = ""] = [withConstant(term), operatorOf(term)];
    if (!test || term.operands.some(({ type }) => type.kind === "float")) continue;
    const sign =
      constantOf(term.operands[0] as Typed) === undefined ? written : (MIRRORED[written] ?? written);
    const own = rangeWhere(operator === "and" ? sign : NEGATED[sign], test.value);
    const earlier = left.get(test.subject) ?? UNBOUNDED;
    if (!own) continue;
    if (own.min > earlier.max || own.max < earlier.min) {
      const [a, b] = [earlier, own].map((range) =>
        worded(range).replace("a value of ", "").replace("a value ", ""),
      );
      return { result: operator === "or", reason: `no value is both ${a} and ${b}` };
    }
    left.set(test.subject, clamp(own, earlier));
  }
  return undefined;
}

function rangeWhere(operator: string | undefined, value: bigint): Range | undefined {
  const margin = operator?.length === 1 ? 1n : 0n;
  if (operator?.startsWith("<")) return { ...UNBOUNDED, max: value - margin };
  if (operator?.startsWith(">")) return { ...UNBOUNDED, min: value + margin };
  return operator === "==" ? exactly(value) : undefined;
}

function worded({ min, max }: Range): string {
  if (min === max) return String(min);
  if (max >= UNBOUNDED.max) return min <= UNBOUNDED.min ? "any value" : `a value of ${min} or more`;
  return min <= UNBOUNDED.min ? `a value of ${max} or less` : `a value from ${min} to ${max}`;
}
