import { floorDivide } from "../../model/typing/range.js";
import { COMPARISONS, type Scalar } from "./terms.js";
import { encodeText } from "./text.js";

const bitLength = (value: bigint) => BigInt(value > 0n ? value.toString(2).length : 0);
const quotients = (a: bigint, b: bigint) => (b === 0n ? [] : [-floorDivide(-a, b), floorDivide(a, b)]);

/** Takes the wanted result, the other operand and the present value. */
type Inverse = (result: bigint, other: bigint, now: bigint) => bigint[];

const masked: Inverse = (result, mask, now) => {
  const step = mask & -mask;
  return [(now & ~mask) | result, result, (result + step - 1n) & -step];
};

/** For the left operand, and for the right one where that differs. A result may come out too large or too small. */
const ON_INTEGERS: Record<string, [left: Inverse, right?: Inverse]> = {
  "+": [(result, other) => [result - other]],
  "-": [(result, other) => [result + other], (result, other) => [other - result]],
  "*": [(result, other) => [...quotients(result, other), 1n]],
  "/": [(result, other) => [result * other], (result, other) => [...quotients(other, result), other + 1n]],
  "%": [
    (result, other, now) => (other === 0n ? [] : [now - (now % other) + result, result, result + other]),
    (result, other) => [other - result, result + 1n],
  ],
  "<<": [
    (result, other) => (other < 0n || other > 63n ? [] : quotients(result, 1n << other)),
    (result, other) => quotients(result, other).map((factor) => bitLength(factor - 1n)),
  ],
  ">>": [
    (result, other, now) =>
      other < 0n || other > 63n
        ? []
        : [(result << other) | BigInt.asUintN(Number(other), now), result << other],
    (result, other) => [bitLength(other) - bitLength(result)],
  ],
  "&": [masked],
  "|": [(result, other) => [result & ~other, result]],
  "^": [(result, other) => [result ^ other]],
};

/** Values that compare with `value` as `accepts` wants of the sign of their difference from it. */
export function neighbours(value: Scalar, accepts: (sign: number) => boolean): Scalar[] {
  const steps = [0, 1, -1, 2, -2, 4, 8, 16, 128].filter((step) => accepts(Math.sign(step)));
  if (typeof value === "boolean") return steps.slice(0, 1).map((step) => (step === 0 ? value : !value));
  if (typeof value === "bigint") return steps.map((step) => value + BigInt(step));
  if (typeof value === "number") return steps.map((step) => value + step);
  return steps.slice(0, 3).map((step) => {
    if (step === 0) return value;
    if (typeof value !== "string") return Uint8Array.of((value[0] ?? 0) + step, ...value.subarray(1));
    return `${step > 0 ? "z" : "A"}${value.slice(1)}`;
  });
}

/** Values for the operand at `side` that could give an operation a result, while the others stay as they are. */
export function inverses(
  operator: string,
  side: number,
  result: Scalar,
  values: (Scalar | undefined)[],
): Scalar[] {
  const [now, other] = [values[side], values[side === 0 ? 1 : 0]];
  const compare = COMPARISONS[operator];
  if (compare)
    return other === undefined
      ? []
      : neighbours(other, (sign) => compare(side === 0 ? sign : -sign) === result);
  const [left, right = left] = ON_INTEGERS[operator] ?? [];
  const inverse = side === 0 ? left : right;
  if (inverse && typeof result === "bigint" && typeof other === "bigint")
    return [...new Set(inverse(result, other, typeof now === "bigint" ? now : 0n))];
  return side === 0 ? ofMethod(operator, result, now, other) : [];
}

function ofMethod(
  method: string,
  result: Scalar,
  now: Scalar | undefined,
  argument: Scalar | undefined,
): Scalar[] {
  const count = Number(result);
  if (method === "length" || method === "size") {
    if (!(count >= 0 && count <= 4096)) return [];
    return [typeof now === "string" ? "a".repeat(count) : new Uint8Array(count)];
  }
  if (typeof now === "string") {
    if (method === "reverse") return [[...String(result)].reverse().join("")];
    if (method === "substring") {
      const start = Number(argument);
      return [now.slice(0, start).padEnd(start) + String(result) + now.slice(start + String(result).length)];
    }
    const digits = method === "to_i" && count >= 0 ? BigInt(count).toString(Number(argument)) : undefined;
    return digits === undefined ? [] : [digits.padStart(now.length, "0")];
  }
  if (now instanceof Uint8Array) {
    if (method === "to_s") return [encodeText(String(result), String(argument)) ?? now];
    const index = method === "item" ? Number(argument) : method === "last" ? Math.max(now.length - 1, 0) : 0;
    if (typeof result !== "bigint" || !(index >= 0 && index <= 4096)) return [];
    return [
      Uint8Array.from({ length: Math.max(now.length, index + 1) }, (_, at) =>
        at === index ? count : (now[at] ?? 0),
      ),
    ];
  }
  return method === "to_i" ? [typeof now === "boolean" ? count > 0 : count] : [];
}
