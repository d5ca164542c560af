/** The least and the greatest value that an integer can have. */
export interface Range {
  min: bigint;
  max: bigint;
}

export const exactly = (value: bigint): Range => ({ min: value, max: value });

export const unsigned = (bits: number): Range => ({ min: 0n, max: (1n << BigInt(bits)) - 1n });

export const signed = (bits: number): Range => {
  const { max } = unsigned(bits - 1);
  return { min: ~max, max };
};

export const union = (...ranges: Range[]): Range =>
  ranges.reduce((a, b) => ({ min: least(a.min, b.min), max: greatest(a.max, b.max) }));

/** The part of `range` inside `bounds`; their nearest end where there is none. */
export function clamp(range: Range, bounds: Range): Range {
  const inside = (value: bigint) => least(greatest(value, bounds.min), bounds.max);
  return { min: inside(range.min), max: inside(range.max) };
}

export const holds = (outer: Range, ...inner: Range[]): boolean =>
  inner.every(({ min, max }) => min >= outer.min && max <= outer.max);

/** The value of a range that has only one. */
export const onlyValue = ({ min, max }: Range): bigint | undefined => (min === max ? min : undefined);

const least = (a: bigint, b: bigint) => (a < b ? a : b);
const greatest = (a: bigint, b: bigint) => (a > b ? a : b);

/** What fits 64 bits, signed or unsigned. No one machine type holds all of it. */
export const ANY_64: Range = union(signed(64), unsigned(64));
/** The integers that a double holds exactly. */
export const SAFE: Range = { min: -unsigned(53).max, max: unsigned(53).max };
/** An end of this range stands for any number beyond it. */
export const UNBOUNDED: Range = { min: -(1n << 256n), max: 1n << 256n };
/** A length or an index. Arrays end short of 2^31 in most runtimes, which leaves room for `size + 1`. */
export const COUNT: Range = { min: 0n, max: 2n ** 31n - 4096n };
/** A position in a stream, or its size. */
export const POSITION: Range = unsigned(48);

/** Divides and rounds down. */
export const floorDivide = (a: bigint, b: bigint): bigint =>
  a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);

const LONGEST_SHIFT: Range = { min: 0n, max: 512n };

/** The range of an operation that moves one way as either operand does. */
function corners(a: Range, b: Range, operate: (a: bigint, b: bigint) => bigint): Range {
  return union(...[a.min, a.max].flatMap((x) => [b.min, b.max].map((y) => exactly(operate(x, y)))));
}

function quotient(a: Range, b: Range): Range {
  const divisors = [
    ...(b.min < 0n ? [{ min: b.min, max: least(b.max, -1n) }] : []),
    ...(b.max > 0n ? [{ min: greatest(b.min, 1n), max: b.max }] : []),
  ];
  return divisors.length > 0 ? union(...divisors.map((each) => corners(a, each, floorDivide))) : exactly(0n);
}

function remainder(a: Range, b: Range): Range {
  const max = greatest(b.max - 1n, 0n);
  return { min: least(b.min + 1n, 0n), max: a.min >= 0n ? least(a.max, max) : max };
}

/** All that has no more bits than the operands have, with a sign only where one of them has. */
function sameBits(...ranges: Range[]): Range {
  const { min, max } = union(...ranges);
  const largest = greatest(max, ~min);
  const bits = largest > 0n ? largest.toString(2).length : 0;
  return min < 0n ? signed(bits + 1) : unsigned(bits);
}

function conjunction(a: Range, b: Range): Range {
  const masks = [a, b].filter(({ min }) => min >= 0n).map(({ max }) => max);
  return masks.length > 0 ? { min: 0n, max: masks.reduce(least) } : sameBits(a, b);
}

type Operation = [exact: (a: bigint, b: bigint) => bigint, range?: (a: Range, b: Range) => Range];

const BINARY = new Map<string, Operation>([
  ["+", [(a, b) => a + b]],
  ["-", [(a, b) => a - b]],
  ["*", [(a, b) => a * b]],
  ["/", [floorDivide, quotient]],
  ["%", [(a, b) => a - floorDivide(a, b) * b, remainder]],
  ["<<", [(a, b) => a << b]],
  [">>", [(a, b) => a >> b]],
  ["&", [(a, b) => a & b, conjunction]],
  ["|", [(a, b) => a | b, sameBits]],
  ["^", [(a, b) => a ^ b, sameBits]],
]);

/** The range of an operator's result. It is a single value where the operands are. */
export function rangeOf(operator: string, a: Range, b?: Range): Range {
  if (!b) return rangeOf("-", exactly(operator === "~" ? -1n : 0n), a);
  const [exact, range] = BINARY.get(operator) ?? [];
  if (!exact) throw new Error(`${operator} is no operator on integers`);
  const right = operator === "<<" || operator === ">>" ? clamp(b, LONGEST_SHIFT) : b;
  const isEndless = [a, b].some(({ min, max }) => min <= UNBOUNDED.min || max >= UNBOUNDED.max);
  const isConstant = !isEndless && a.min === a.max && b.min === b.max && b.min !== 0n;
  const result = clamp(range && !isConstant ? range(a, right) : corners(a, right, exact), UNBOUNDED);
  if (!isEndless || operator === "&" || operator === "%") return result;
  return { min: a.min >= 0n && b.min >= 0n && operator !== "-" ? 0n : UNBOUNDED.min, max: UNBOUNDED.max };
}
