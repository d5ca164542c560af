// Random expressions of a wanted kind, over the members that a random spec has so far.

/** Every language is exact below this many bits. `expressions.js` covers the rest. */
const EXACT_BITS = 52;
const TEXTS = ['"a"', '"AB"', '""', '"12"', '"é"', "'x y'"];

/** A seeded source of choices. */
export function chooser(seed) {
  let state = seed * 0x9e3779b1 + 1;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)) >>> 8) / 2 ** 24;
  };
  const below = (count) => Math.floor(next() * count);
  const one = (items) => items[below(items.length)];
  /** Runs one of `makers`, and tries others while they give nothing. */
  const any = (...makers) => {
    while (makers.length > 0) {
      const made = makers.splice(below(makers.length), 1)[0]();
      if (made) return made;
    }
    return undefined;
  };
  return { below, one, any, chance: (share) => next() < share };
}

/**
 * A term is `{ text, kind }` and what its kind needs: an integer's `bits`, an enum's or a structure's `name`,
 * an array's `item`. `isFilled` says that it has an item, and `guard` says when it is present.
 */
export function terms({ random, scope, enums }) {
  const { one, any, chance, below } = random;
  const reachable = (members, depth) =>
    members.flatMap((term) => {
      const { text, kind, guard, item, cast, members: inner } = term;
      if (guard || depth === 0) return term;
      if (cast && !/[.[]/.test(text))
        return cast.type.members.flatMap((each) =>
          each.guard
            ? []
            : {
                ...each,
                text: `${text}.as<${cast.type.name}>.${each.text}`,
                guard: cast.guard,
                isCast: true,
              },
        );
      const index = one([".first", ".last", "[0]", `[${text}.size - 1]`, "[-1]"]);
      const parts =
        kind === "struct"
          ? inner.flatMap((each) => (each.guard ? [] : { ...each, text: `${text}.${each.text}` }))
          : kind === "array" && term.isFilled
            ? [{ ...item, text: text + index }]
            : [];
      return [term, ...reachable(parts, depth - 1)];
    });
  const all = reachable(scope, 3);
  const optional = all.filter(({ guard, isCast }) => guard && !isCast);
  const find = (kind, fits = () => true) => one(all.filter((t) => t.kind === kind && !t.guard && fits(t)));
  const using = (term, make) => term && make(term);
  const int = (text, bits) => (bits <= EXACT_BITS ? { text, kind: "int", bits } : undefined);
  const plain = (kind) => (text) => ({ text, kind });
  const [bool, str, bytes, float] = ["bool", "str", "bytes", "float"].map(plain);
  const filled = ({ isFilled }) => isFilled;
  const numbers = (term) => term.isFilled && term.item.kind === "int";

  const leaves = {
    int: () =>
      (chance(0.85) && find("int", ({ bits }) => bits <= EXACT_BITS)) ||
      int(one(["0", "1", "3", "200", "(-2)", "0x8000"]), 16),
    bool: () => find("bool") ?? bool(`(${of("int", 0).text} > ${below(5)})`),
    str: () => (chance(0.8) && find("str")) || str(one(TEXTS)),
    bytes: () => (chance(0.8) && find("bytes")) || bytes(one(["[65]", "[1, 200]", "[255, 0, 1]"])),
    float: () => (chance(0.7) && find("float")) || float(one(["0.5", "2.0", "(-1.25)"])),
  };
  const enumOf = (name) =>
    (chance(0.6) && find("enum", (term) => term.name === name)) || {
      text: `${name}::${one(Object.values(enums[name]))}`,
      kind: "enum",
      name,
    };
  const compared = (kind, operators) => (d) =>
    bool(`(${of(kind, d).text} ${one(operators)} ${of(kind, d).text})`);
  const ORDER = ["==", "!=", "<", ">="];
  const binary = (d) => {
    const [a, b] = [of("int", d), of("int", d)];
    const wider = Math.max(a.bits, b.bits) + 1;
    return any(
      () => int(`(${a.text} ${one([..."+-&|^"])} ${b.text})`, wider),
      () => int(`(${a.text} * ${b.text})`, a.bits + b.bits),
      () => int(`(${a.text} ${one([..."/%"])} ((${b.text} & 7) + 1))`, Math.max(a.bits, 4)),
      () => int(`(${a.text} ${one(["<<", ">>"])} (${b.text} & 15))`, a.bits + 15),
    );
  };
  const makers = {
    int: [
      binary,
      binary,
      (d) => int(`${of(one(["str", "bytes"]), d).text}.length`, 16),
      (d) => int(`${of("bool", d).text}.to_i`, 1),
      (d) => int(`(${of("int", d).text} & 0xfff).to_s.to_i${one(["", "(16)"])}`, 16),
      (d) => int(`((${of("int", d).text} % 1000 - 500) * 0.75).to_i`, 16),
      () => using(find("enum"), ({ text, bits = 32 }) => int(`${text}.to_i`, bits)),
      () => using(find("array"), ({ text }) => int(`${text}.size`, 16)),
      () => using(find("array", numbers), (a) => int(`${a.text}.${one(["min", "max"])}`, a.item.bits)),
      () =>
        using(find("bytes", filled), ({ text }) =>
          int(text + one([".first", ".last", ".min", ".max", "[0]"]), 8),
        ),
      (d) =>
        using(find("array", numbers), ({ text, item }) =>
          int(`${text}[${of("int", d).text} % ${text}.size${one(["", ` - ${text}.size`])}]`, item.bits),
        ),
      (d) =>
        using(find("bytes", filled), ({ text }) =>
          int(`${text}[${of("int", d).text} % ${text}.length - 1]`, 8),
        ),
      () =>
        using(
          find("int", ({ bits }) => bits === 64),
          ({ text }) => int(`(${text} != 0).to_i`, 1),
        ),
      (d) => int(`(${one(["-", "~"])}${of("int", d).text} % 256)`, 8),
      () => int(`sizeof<${one(["u2", "f8"])}>`, 4),
      (d) => int(`[${of("int", 0).text}, 300, -1][${of("int", d).text} % 3]`, EXACT_BITS),
      () => using(find("stream"), ({ text, isCurrent }) => int(`${text}.${isCurrent ? "pos" : "size"}`, 16)),
    ],
    bool: [
      ...["int", "int", "float", "str", "bytes"].map((kind) => compared(kind, ORDER)),
      compared("bool", ["and", "or", "==", "!="]),
      () =>
        using(
          find("stream", ({ isCurrent }) => isCurrent),
          ({ text }) => bool(`${text}.eof`),
        ),
      (d) => bool(`(not ${of("bool", d).text})`),
      (d) => bool(`(${of("int", d).text} < ${of("float", d).text})`),
      () => using(find("enum"), (a) => bool(`(${a.text} ${one(["==", "!="])} ${enumOf(a.name).text})`)),
      () =>
        using(one(optional.filter(({ kind }) => kind === "int")), ({ text }) =>
          bool(`(${text} ${one(["==", "!="])} ${below(2)})`),
        ),
    ],
    str: [
      (d) => str(`(${of("str", d).text} + ${of("str", d).text})`),
      (d) => str(`${of("str", d).text}.reverse`),
      (d) => str(`(${of("str", d).text} + "abc").substring(${below(2)}, ${2 + below(2)})`),
      (d) => str(`${of("int", d).text}.to_s`),
      (d) => str(`${of("bytes", d).text}.to_s("${one(["ISO-8859-1", "IBM437"])}")`),
      () => str(`f"{${of("int", 0).text}}:{${(find("str") ?? of("int", 0)).text}}"`),
    ],
    bytes: [(d) => bytes(`[${of("int", d).text} & 255, 7].as<bytes>`)],
    float: [
      (d) => float(`(${of("int", d).text} ${one([..."/%"])} ${one(["2.5", "(-4.0)"])})`),
      (d) => float(`(${of("float", d).text} ${one([..."+-*"])} ${of("int", d).text})`),
    ],
  };

  function of(kind, depth = 2) {
    if (depth <= 0 || chance(0.2)) return leaves[kind]();
    const branches = (test, a, b) => ({
      kind,
      bits: Math.max(a.bits, b.bits),
      text: `(${test} ? ${a.text} : ${b.text})`,
    });
    const guarded = one(all.filter((term) => term.guard && term.kind === kind && !(term.bits > EXACT_BITS)));
    return (
      any(
        ...makers[kind].map((make) => () => make(depth - 1)),
        () => branches(of("bool", depth - 1).text, of(kind, depth - 1), of(kind, depth - 1)),
        () => guarded && branches(guarded.guard, guarded, of(kind, depth - 1)),
      ) ?? leaves[kind]()
    );
  }

  return { of, find, enumOf, all, optional, small: (most) => `${of("int", 1).text} % ${most + 1}` };
}
