// Reads the assertions of a `.kst` file in terms of what `dump` prints.

/** Follows a path such as `chunks[0].body.as<text>.lines.size`.  */
export function actualValue(root, path) {
  let value = root;
  for (const [step] of path.replace(/\.as<[^>]*>/g, "").matchAll(/\w+/g)) {
    if (step === "size" && typeof value === "string") value = value.split(" ").filter(Boolean).length;
    else if (step === "length" && /^([\da-f]{2}( |$))+$/.test(value)) value = value.split(" ").length;
    else if (step === "size" && Array.isArray(value)) value = value.length;
    else if (step === "to_i") value = value.value;
    else if (step === "to_s") value = String(value);
    else if (Object.hasOwn(value, step)) value = value[step];
    else throw new Error(`the dump has no ${step} on the way to ${path}`);
    if (value?.$ref)
      value = value.$ref
        .split("/")
        .slice(1)
        .reduce((outer, key) => outer[key], root);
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
export function expectedValue(literal) {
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

const FAILURES = {
  EndOfStreamError: { kind: "end-of-stream" },
  UndecidedEndiannessError: { kind: "data", reason: /byte order/ },
  ValidationNotEqualError: { kind: "validation", reason: /^expected (?!at |a |one )/ },
  ValidationLessThanError: { kind: "validation", reason: /^expected at least/ },
  ValidationGreaterThanError: { kind: "validation", reason: /^expected at most/ },
  ValidationNotInEnumError: { kind: "validation", reason: /member of the enum/ },
};

/** The kind of failure, and a pattern for its reason, that an `exception` stands for. */
export function expectedFailure(exception) {
  const { kind, reason } = FAILURES[(exception.type ?? exception).replace(/<.*/, "")];
  return { kind, reason: exception.message ?? reason };
}
