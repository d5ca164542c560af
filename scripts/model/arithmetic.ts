// Languages disagree about dividing and shifting negative numbers, so those have no fixed value.
const OPERATIONS = new Map<string, (a: bigint, b: bigint) => bigint | undefined>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => (a >= 0n && b > 0n ? a / b : undefined)],
  ["%", (a, b) => (a >= 0n && b > 0n ? a % b : undefined)],
  ["<<", (a, b) => (b >= 0n && b < 64n ? a << b : undefined)],
  [">>", (a, b) => (a >= 0n && b >= 0n ? a >> b : undefined)],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
]);

/** The result of a binary operator on integers, where every language gives the same. */
export const calculate = (a: bigint, operator: string, b: bigint): bigint | undefined =>
  OPERATIONS.get(operator)?.(a, b);
