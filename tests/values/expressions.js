// Random integer expressions over operands at the edges of each type, with their values by exact arithmetic.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";

const TYPES = ["u1", "u2", "u4", "u8", "s1", "s2", "s4", "s8", "b5", "b19", "b40", "b64"];
const LITERALS = [0n, 1n, 2n, 3n, 7n, 8n, 31n, 32n, 33n, 255n, 256n, 1000n, -1n, -3n, -128n];
const LARGE = [31n, 32n, 53n, 63n].flatMap((bits) => [2n ** bits - 1n, 2n ** bits]);
const [EXPRESSIONS, FILES] = [60, 12];

const floor = (a, b) => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
const count = (bits) => (bits < 0n || bits > 300n ? undefined : bits);
const BINARY = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": floor,
  "%": (a, b) => a - floor(a, b) * b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << count(b),
  ">>": (a, b) => a >> count(b),
};
const COMPARE = {
  "<": (a, b) => a < b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

const bitsOf = (type) => BigInt(type.slice(1)) * (type[0] === "b" ? 1n : 8n);

function edgesOf(type) {
  const bits = bitsOf(type);
  const near = [
    0n,
    1n,
    2n,
    5n,
    33n,
    64n,
    -1n,
    -2n,
    -7n,
    ...[bits - 1n, 31n, 32n, 40n].flatMap((n) => [2n ** n, 2n ** n - 1n, -(2n ** n) + 5n]),
  ];
  return near.map((value) => (type[0] === "s" ? BigInt.asIntN : BigInt.asUintN)(Number(bits), value));
}

/** A term is its text, and a function from the fields to its value. `see` gets every value on the way. */
const term = (text, evaluate) => ({ text, value: (fields, see) => see(evaluate(fields, see)) });
const field = fc.constantFrom(...TYPES).map((type) => term(`${type}v`, (fields) => fields[type]));
const literal = fc
  .constantFrom(...LITERALS, ...LARGE, 2n ** 64n - 1n)
  .map((n) => term(n < 0n ? `(${n})` : `${n}`, () => n));
const between = (table, left, right) =>
  fc
    .tuple(left, fc.constantFrom(...Object.keys(table)), right)
    .map(([a, operator, b]) =>
      term(`(${a.text} ${operator} ${b.text})`, (...state) =>
        table[operator](a.value(...state), b.value(...state)),
      ),
    );

function number(depth) {
  if (depth === 0) return field;
  const [inner, other] = [fc.oneof(field, number(depth - 1)), fc.oneof(literal, field, number(depth - 1))];
  const unary = (text, operate) =>
    inner.map((a) => term(text(a.text), (...state) => operate(a.value(...state))));
  const conditional = fc
    .tuple(between(COMPARE, inner, other), inner, other)
    .map(([test, a, b]) =>
      term(`(${test.text} ? ${a.text} : ${b.text})`, (...state) =>
        (test.value(...state) ? a : b).value(...state),
      ),
    );
  return fc.oneof(
    { arbitrary: between(BINARY, inner, other), weight: 12 },
    { arbitrary: between(BINARY, other, inner), weight: 4 },
    { arbitrary: conditional, weight: 2 },
    unary(
      (text) => `(-${text})`,
      (a) => -a,
    ),
    unary(
      (text) => `(~${text})`,
      (a) => ~a,
    ),
  );
}

const anyTerm = fc.oneof(
  { arbitrary: number(1), weight: 3 },
  { arbitrary: number(3), weight: 5 },
  between(COMPARE, number(2), number(1)),
  number(2).map((a) => term(`${a.text}.to_s`, (...state) => String(a.value(...state)))),
);

/** The value of a term, or undefined where a step is undefined or leaves the range that a language must get right. */
function valueWithin({ value }, fields, [least, greatest]) {
  try {
    return value(fields, (step) => {
      if (typeof step === "bigint" && (step < least || step > greatest)) throw new RangeError("out of range");
      return step;
    });
  } catch {
    return undefined;
  }
}

function bytesOf(fields) {
  const bits = TYPES.map((type) =>
    BigInt.asUintN(Number(bitsOf(type)), fields[type])
      .toString(2)
      .padStart(Number(bitsOf(type)), "0"),
  );
  return Uint8Array.from(bits.join("").match(/.{8}/g), (byte) => parseInt(byte, 2));
}

/** Writes specs and files into `folder`. Each case says which instances to ask for, and what they must be. */
export function expressionCases(folder, { seed, specs, range }) {
  mkdirSync(folder, { recursive: true });
  const anyFields = fc.record(
    Object.fromEntries(TYPES.map((type) => [type, fc.constantFrom(...edgesOf(type))])),
  );
  return Array.from({ length: specs }, (_, index) => {
    const id = `random_${index}`;
    const terms = fc.sample(anyTerm, { seed: seed + index, numRuns: EXPRESSIONS, unbiased: true });
    const seq = TYPES.map((type) => ({ id: `${type}v`, type }));
    // Some results are also used again, as it was stored.
    const again = terms
      .slice(0, EXPRESSIONS / 6)
      .map((each, i) =>
        typeof valueWithin(each, Object.fromEntries(TYPES.map((type) => [type, 1n])), [
          -Infinity,
          Infinity,
        ]) === "bigint"
          ? term(`e${i} / 3`, (...state) => floor(each.value(...state), 3n))
          : each,
      );
    const all = [...terms, ...again];
    const instances = Object.fromEntries(all.map(({ text }, i) => [`e${i}`, { value: text }]));
    writeFileSync(
      path.join(folder, `${id}.ksy`),
      JSON.stringify({ meta: { id, endian: "be" }, seq, instances }, null, 1),
    );
    const trials = fc
      .sample(anyFields, { seed: seed + index, numRuns: FILES, unbiased: true })
      .map((fields, n) => {
        const file = path.join(folder, `${id}-${n}.bin`);
        writeFileSync(file, bytesOf(fields));
        const values = all.map((each) => valueWithin(each, fields, range));
        return { file, fields, wanted: all.map(({ text }, i) => ({ id: `e${i}`, text, value: values[i] })) };
      });
    return { id, sources: { dir: folder }, fieldCount: TYPES.length, trials };
  });
}
