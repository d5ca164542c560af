// What a condition or a switch asks of a file. Equal questions must get equal texts, and different ones never.

/** `subject` has one of `values`, or with `isNegated` none. A plain condition has the value `true`. */
export interface Test {
  subject: string;
  values: string[];
  isNegated: boolean;
}

/** Puts an expression of a nested type as the outermost type would write it; undefined where it cannot. */
export type Scope = (expression: string) => string | undefined;

const PATH = /^[a-z_]\w*(?:\.[a-z_]\w*)*$/;

export const isPath = (text: string): boolean => PATH.test(text);

/** Drops spaces and the brackets around a whole expression. */
export function tidied(expression: string): string {
  const text = expression.trim().replace(/\s*\n\s*/g, " ");
  const inner = /^\((.*)\)$/.exec(text)?.[1];
  return inner !== undefined && !/[()]/.test(inner) ? inner.trim() : text;
}

/** A literal in one spelling, an enum member by its last two names; undefined for what is no literal. */
export function literalOf(expression: string): string | undefined {
  const text = tidied(expression);
  if (/^(?:\d[\d_]*|0x_*[\da-f][\da-f_]*|0b_*[01][01_]*)$/i.test(text))
    return String(BigInt(text.replaceAll("_", "")));
  if (/^(?:true|false|"[^"\\]*"|'[^'"\\]*')$/.test(text)) return text.replaceAll("'", '"');
  return /^\w+(?:::\w+)+$/.test(text) ? text.split("::").slice(-2).join("::") : undefined;
}

/** The stream's position and a loop's item differ from one field to the next. */
export const subjectOf = (expression: string, scope: Scope): string | undefined =>
  /\b(?:_io|_index|_)\b/.test(expression) ? undefined : scope(tidied(expression));

export function testOf(condition: string, scope: Scope): Test | undefined {
  const text = tidied(condition);
  const comparisons = text.split(" or ").map((part) => /^([\w.]+) *([=!]=) *(.+)$/.exec(tidied(part)) ?? []);
  const [[, left = "", operator] = []] = comparisons;
  const values = comparisons.flatMap(([, each, sign, right = ""]) =>
    each === left && (sign === "==" || comparisons.length === 1) ? (literalOf(right) ?? []) : [],
  );
  const negated = /^not ([\w.]+)$/.exec(text)?.[1];
  const isComparison = isPath(left) && values.length === comparisons.length;
  const subject = subjectOf(isComparison ? left : (negated ?? text), scope);
  if (subject === undefined) return undefined;
  return isComparison
    ? { subject, values, isNegated: operator === "!=" }
    : { subject, values: ["true"], isNegated: negated !== undefined };
}
