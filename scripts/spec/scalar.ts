import type { ScalarValue } from "./node.js";

// The official compiler reads YAML 1.1 with SnakeYAML, whose `y` and `n` are strings. No js-yaml schema
// matches that, and none keeps integers above 2^53.
const WORDS = new Map<string, ScalarValue>([
  ...spellings(["true", "yes", "on"], true),
  ...spellings(["false", "no", "off"], false),
  ...spellings(["null", "~", ""], null),
  ...spellings([".inf", "+.inf"], Infinity),
  ...spellings(["-.inf"], -Infinity),
  ...[".nan", ".NaN", ".NAN"].map((word) => [word, NaN] as const),
]);
const INTEGER = /^(?:0b_*[01][01_]*|0_*[0-7][0-7_]*|0|[1-9][\d_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/;
const BASE_60 = /^[1-9][\d_]*(?::[0-5]?\d)+$/;
const BASE_60_FLOAT = /^\d[\d_]*(?::[0-5]?\d)+\.[\d_]*$/;
const FLOAT = /^(?:(?:\d[\d_]*\.[\d_]*|\._*\d[\d_]*)(?:[eE][-+]?\d+)?|\d[\d_]*[eE][-+]?\d+)$/;
/** Converting a number takes quadratic time, and no real one is this long. */
const MAX_NUMBER_LENGTH = 400;

function spellings<T>(words: string[], value: T): [string, T][] {
  const capitalised = (word: string) => word.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return words.flatMap((word) => [word, capitalised(word), word.toUpperCase()]).map((word) => [word, value]);
}

/** Types an unquoted scalar as the official compiler does. */
export function resolveScalar(text: string): ScalarValue {
  const word = WORDS.get(text);
  if (word !== undefined) return word;
  if (!/^[-+.\d]/.test(text) || text.length > MAX_NUMBER_LENGTH) return text;
  const unsigned = text.replace(/^[-+]/, "");
  const digits = unsigned.replaceAll("_", "");
  const negative = text.startsWith("-");
  if (FLOAT.test(unsigned) || BASE_60_FLOAT.test(unsigned)) {
    const float = digits.split(":").reduce((sum, n) => sum * 60 + Number(n), 0);
    return negative ? -float : float;
  }
  let integer: bigint;
  if (INTEGER.test(unsigned)) integer = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  else if (BASE_60.test(unsigned)) integer = digits.split(":").reduce((sum, n) => sum * 60n + BigInt(n), 0n);
  else return text;
  return negative ? -integer : integer;
}

/** The text that the compiler sees for a value. A float prints as on the JVM: `1.0`, `1.0E-5`. */
export function compilerText(value: ScalarValue): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return String(value);
  const withPoint = (digits: string) => (digits.includes(".") ? digits : `${digits}.0`);
  const magnitude = Math.abs(value);
  if (magnitude === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (magnitude >= 1e-3 && magnitude < 1e7) return withPoint(String(value));
  const [mantissa = "", exponent] = value.toExponential().split("e");
  return `${withPoint(mantissa)}E${Number(exponent)}`;
}
