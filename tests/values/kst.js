// Reads the language's own test cases: a `.kst` file names a spec, a data file and the values that it must give.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { FAILSAFE_SCHEMA, load } from "js-yaml";
import { isSameValue } from "../../lib/verify/values/compare.js";

/** The cases of a folder with `specs`, `data` and `expected`. */
export function kstCases(folder, importPaths = []) {
  const sources = {
    dir: path.join(folder, "specs"),
    importPaths: [path.join(folder, "specs/ks_path"), ...importPaths],
  };
  return readdirSync(path.join(folder, "expected")).map((name) => {
    const text = readFileSync(path.join(folder, "expected", name), "utf8");
    const kst = load(text, { schema: FAILSAFE_SCHEMA });
    const asserts = kst.asserts || [];
    return {
      id: kst.id,
      sources,
      files: [path.join(folder, "data", kst.data)],
      // One case has its exception in a comment, as it also asserts on what was read before.
      exception:
        [kst, ...asserts].find(({ exception }) => exception)?.exception ??
        /^# exception: (\w+)$/m.exec(text)?.[1],
      // A dump holds a spec's own ids, and not these.
      asserts: asserts.filter(({ actual, expected }) => expected && !/\._(io|parent|root)\b/.test(actual)),
    };
  });
}

/** Follows a path such as `chunks[0].body.as<text>.lines.size`. `dump` knows where a cycle leads. */
export function actualValue(root, path, dump = root) {
  let [value, guide] = [root, dump];
  const follow = (from, reference) =>
    reference
      .split("/")
      .slice(1)
      .reduce((outer, key) => outer[key], from);
  for (const [step] of path.replace(/\.as<[^>]*>/g, "").matchAll(/\w+/g)) {
    guide = guide?.[step];
    if (guide?.$ref) [value, guide] = [follow(root, guide.$ref), follow(dump, guide.$ref)];
    else if (step === "size" && typeof value === "string") value = value.split(" ").filter(Boolean).length;
    else if (step === "length" && /^([\da-f]{2}( |$))+$/.test(value)) value = value.split(" ").length;
    else if (step === "size" && Array.isArray(value)) value = value.length;
    else if (/^\d+$/.test(step) && typeof value === "string") value = parseInt(value.split(" ")[step], 16);
    else if (step === "to_i") value = value?.value ?? value;
    else if (step === "to_s") value = String(value);
    else if (value !== null && value !== undefined && Object.hasOwn(value, step)) value = value[step];
    else return undefined;
  }
  return value;
}

const TOKEN = /"(?:\\.|[^"\\])*"|'[^']*'|[^,\s[\]][^,\]]*/gs;
const ESCAPES = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r", e: "\x1b" };

function unescape(text) {
  return text.replace(/\\(?:u([\da-f]{4})|([0-7]+)|(.))/gis, (_, unicode, octal, other) =>
    other ? (ESCAPES[other] ?? other) : String.fromCharCode(parseInt(unicode ?? octal, unicode ? 16 : 8)),
  );
}

function integer(text) {
  const terms = text.replace(/[_\s]/g, "").match(/[-+]?[^-+]+/g);
  const sum = terms.reduce(
    (total, term) => total + BigInt(term.replace(/^[-+]/, "")) * (term[0] === "-" ? -1n : 1n),
    0n,
  );
  return Number.isSafeInteger(Number(sum)) ? Number(sum) : sum;
}

/** The value of a literal in the spec language. An enum member gives only its name. */
function expectedValue(literal) {
  const text = literal.trim().replace(/\.as<[^>]*>$/, "");
  if (text.startsWith('"')) return unescape(text.slice(1, -1));
  if (text.startsWith("'")) return text.slice(1, -1);
  if (text.startsWith("[")) {
    const items = (text.match(TOKEN) ?? []).map(expectedValue);
    const areLiteralBytes =
      !text.includes("+") && items.every((item) => Number.isInteger(item) && item >= 0 && item < 256);
    return areLiteralBytes ? items.map((byte) => byte.toString(16).padStart(2, "0")).join(" ") : items;
  }
  if (["true", "false", "null"].includes(text)) return JSON.parse(text);
  if (text.includes("::")) return { name: text.split("::").at(-1) };
  return text.includes(".") ? Number(text) : integer(text);
}

/** Whether a value, in the form of `dump`, is the literal of an assertion. */
export function meetsAssertion(found, literal, enums, allowances = {}) {
  const meets = (value, wanted) => {
    if (value === undefined) return false;
    if (Array.isArray(wanted))
      return value?.length === wanted.length && wanted.every((item, index) => meets(value[index], item));
    if (wanted?.name)
      return enums
        .flatMap(({ members }) => members.filter(({ id }) => id === wanted.name))
        .some((member) => isSameValue({ $name: member.id, value: integer(member.value) }, value, allowances));
    if (allowances.integers === "nearest" && /^-?\d{16,}$/.test(wanted))
      return Number(value) === Number(wanted);
    // The official tests compare floats to six places too: an `f4` is not exact.
    if (typeof wanted === "number" && !Number.isInteger(wanted)) return Math.abs(value - wanted) < 1e-6;
    return isSameValue(wanted, wanted === null ? value : (value?.value ?? value), allowances);
  };
  return meets(found, expectedValue(literal));
}

const FAILURES = {
  EndOfStreamError: { kind: "end-of-stream" },
  UndecidedEndiannessError: { kind: "data", reason: /byte order/ },
  ValidationNotEqualError: { kind: "validation", reason: /^expected (?!at |a |one )/ },
  ValidationLessThanError: { kind: "validation", reason: /^expected at least/ },
  ValidationGreaterThanError: { kind: "validation", reason: /^expected at most/ },
  ValidationNotAnyOfError: { kind: "validation", reason: /^expected one of/ },
  ValidationExprError: { kind: "validation", reason: /passes `valid`/ },
  ConversionError: { kind: "data", reason: /not a number/ },
  ValidationNotInEnumError: { kind: "validation", reason: /member of the enum/ },
};

/** The kind of failure, and a pattern for its reason, that an `exception` stands for. */
export function expectedFailure(exception) {
  const { kind, reason } = FAILURES[(exception.type ?? exception).replace(/<.*/, "")];
  return { kind, reason: exception.message ?? reason ?? "" };
}
