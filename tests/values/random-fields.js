// Random fields and instances. Each is the keys that a spec gives it, and the term that expressions know it by.
import { terms } from "./random-terms.js";

export const KINDS = ["int", "int", "int", "bool", "str", "bytes", "float"];
export const CURRENT = { text: "_io", kind: "stream", isCurrent: true };

const INDEX = { text: "_index", kind: "int", bits: 8 };
const NARROW = ["u1", "u1", "u1", "s1", "u2", "s2", "u2le", "u4", "s4", "s4be"];
const ENCODINGS = ["ISO-8859-1", "ISO-8859-1", "IBM437", "IBM437", "UTF-8"];

/** One item of a field. `site` has the `random` source, the `enums`, the `types` that it may read and its `scope`. */
function item(site, wanted) {
  const { random, types, enums, scope } = site;
  const { one, any, chance, below } = random;
  const { of, find, small, enumOf, optional } = terms(site);
  const integer = (type = one([...NARROW, "u8", "s8"])) => [{ type }, { kind: "int", bits: 8 * type[1] }];
  const bits = (width = one([1, 1, 2, 3, 5, 7, 12, 24, 33])) => [
    { type: `b${width}` },
    width === 1 ? { kind: "bool" } : { kind: "int", bits: width },
  ];
  const enumerated = () => {
    const name = one(Object.keys(enums));
    // An imported enum has only the size that its own spec needs.
    const base = one(NARROW.filter((type) => type !== "u4" || !name.includes("::")));
    const [keys, term] = chance(0.3) ? bits(one([1, 2, 4, 12])) : integer(base);
    return [
      { ...keys, enum: name },
      { kind: "enum", name, bits: term.bits ?? 1 },
    ];
  };
  const padded = () => one([{ "pad-right": 0 }, { terminator: 1 }, { terminator: 1, include: true }]);
  const ending = () => one([{}, { include: true }, { consume: false }, { "eos-error": false }]);
  const extent = () =>
    any(
      () => ({ size: 1 + below(4) }),
      () => ({ size: small(4) }),
      () => ({ size: 4, ...padded(), ...(chance(0.3) && { "pad-right": 2 }) }),
      () => ({ terminator: below(2), ...ending() }),
    );
  const process = () =>
    one([`xor(${below(256)})`, `xor(${small(255)})`, "xor([1, 2])", `rol(${small(7)})`, "ror(3)"]);
  const bytes = (keys = extent()) => [
    { ...keys, ...(chance(0.25) && { process: process() }) },
    { kind: "bytes", isFilled: Object.keys(keys).length === 1 && keys.size > 0 },
  ];
  const text = () => [
    any(
      () => ({ type: "str", ...extent(), encoding: one(ENCODINGS) }),
      () => ({ type: "str", ...extent(), encoding: one(ENCODINGS) }),
      () => ({ type: "strz", ...(chance(0.5) && { size: 6 }), encoding: one(["IBM437", "UTF-16LE"]) }),
    ),
    { kind: "str" },
  ];
  const argument = ({ kind, name, item: inner }) => {
    if (kind === "struct") return "_root";
    if (kind === "enum") return enumOf(name).text;
    if (kind === "stream") return one(["_io", "_root._io"]);
    if (kind === "array") return `[${of(inner.kind, 0).text}, ${of(inner.kind, 1).text}].as<str[]>`;
    return kind === "int" ? small(127) : of(kind, 1).text;
  };
  const call = ({ name, params }) =>
    params.length > 0 ? `${name}(${params.map(argument).join(", ")})` : name;
  const sized = () => ({ size: 120 + below(8), ...(chance(0.2) && { process: "xor(1)" }) });
  const structure = (type = one(types)) => {
    if (!type) return undefined;
    const isSized = type.isGreedy || chance(0.2);
    const stream = isSized ? [{ text: "_io", kind: "stream", isOwn: true }] : [];
    return [
      { type: call(type), ...(isSized && sized()) },
      { kind: "struct", name: type.name, members: [...type.members, ...stream] },
    ];
  };
  const switched = () => {
    const absent = one(optional.filter(({ kind, bits: width }) => kind === "int" && width < 64));
    const on = find("enum");
    const [subject, labels] = any(
      () => [small(3), ["0", "1", "2"]],
      () => absent && [absent.text, ["0", "1"]],
      () => on && [on.text, Object.values(enums[on.name]).map((member) => `${on.name}::${member}`)],
      () => [of("bool", 1).text, [one(["true", "false"])]],
      () => [`(${small(2)}).to_s`, ['"0"', '"1"']],
      () => [`[${small(2)}].as<bytes>`, ["[0]", "[1]"]],
    );
    const hasDefault = chance(0.6);
    const modest = types.filter(({ isGreedy }) => !isGreedy);
    const mix = one(modest.length > 0 ? ["ints", "types", "types", "both"] : ["ints"]);
    const chosen = [...labels, ...(hasDefault ? ["_"] : [])].map((label) => [
      label,
      mix === "ints" || (mix === "both" && chance(0.5)) ? one([...NARROW, "b3"]) : one(modest),
    ]);
    const cases = Object.fromEntries(chosen.map(([label, type]) => [label, type.name ? call(type) : type]));
    const [[label, first]] = chosen;
    const isSettled = !/_io\.|_index/.test(subject) && subject !== absent?.text;
    const cast = isSettled && first.name && { type: first, guard: `((${subject}) == ${label})` };
    return [
      { type: { "switch-on": subject, cases }, ...(mix === "types" && chance(0.4) && sized()) },
      mix === "ints" && hasDefault ? { kind: "int", bits: 33 } : { kind: "other", cast },
    ];
  };
  const float = () => [{ type: one(["f4", "f8"]) }, { kind: "float" }];
  if (wanted) return structure(wanted);
  const plain = [integer, integer, integer, bits, bits, enumerated, bytes, text, float];
  const [keys, term] = any(...plain, structure, structure, switched, switched);
  const own = () => terms({ ...site, scope: [...scope, { ...term, text: "_" }] }).of("bool", 1).text;
  const isChecked = chance(0.1) && KINDS.includes(term.kind) && !keys.type?.cases;
  const rule = () =>
    term.kind === "int" && term.bits < 64 && chance(0.5)
      ? one([
          { min: -100, max: `${of("int", 0).text} | 0xfffffffff` },
          { "any-of": [0, 1, 2, 3, 65, 128, 255] },
        ])
      : { expr: `${own()} or ${small(7)} != 5` };
  return [{ ...keys, ...(isChecked && { valid: rule() }) }, term];
}

function conditional(site, [keys, term], share) {
  // A guard is asked again later, when the position has moved.
  const scope = site.scope.filter((each) => each !== CURRENT);
  const guard = !term.guard && site.random.chance(share) && terms({ ...site, scope }).of("bool", 1).text;
  return guard
    ? [
        { ...keys, if: guard },
        { ...term, guard },
      ]
    : [keys, term];
}

/** A field that reads to the end of its stream. */
export function greedyField({ random: { one }, types }) {
  const inner = one(types.filter(({ params }) => params.length === 0));
  const last = inner && [
    { type: inner.name, "size-eos": true },
    { kind: "struct", name: inner.name, members: inner.members },
  ];
  const text = [{ type: "str", "size-eos": true, terminator: 255, encoding: "IBM437" }, { kind: "str" }];
  const list = (type, kind) => [
    { type, repeat: "eos" },
    { kind: "array", item: { kind, bits: 8 } },
  ];
  const rest = [{ "size-eos": true }, { kind: "bytes" }];
  const until = { type: "u1", repeat: "until", "repeat-until": "_io.eof or _ == 128" };
  return one([
    last ?? rest,
    text,
    list("u1", "int"),
    list("b1", "bool"),
    rest,
    [until, list("u1", "int")[1]],
  ]);
}

/** A field, of the type `wanted` if there is one. */
export function field(site, wanted) {
  const { one, chance } = site.random;
  const loop = chance(0.25) && one(["expr", "expr", "until"]);
  const [keys, term] = item(loop ? { ...site, scope: [...site.scope, INDEX] } : site, wanted);
  if (!loop) return conditional(site, [keys, term], 0.2);
  const isFilled = loop === "until" || chance(0.7);
  const last = () => terms({ ...site, scope: [...site.scope, { ...term, text: "_" }] }).of("bool", 1).text;
  const end =
    loop === "until" ? `_index >= 2 or ${last()}` : `${terms(site).small(2)}${isFilled ? " + 1" : ""}`;
  const repeated = { ...keys, repeat: loop, [`repeat-${loop}`]: end };
  return conditional(site, [repeated, { kind: "array", item: term, isFilled }], 0.2);
}

export function instance(site) {
  const { random, enums } = site;
  const { one, any, chance } = random;
  const { of, find, small, enumOf, optional } = terms(site);
  if (chance(0.25)) {
    const [keys, term] = field(site);
    const io = chance(0.5) && (find("stream", ({ isOwn }) => isOwn)?.text ?? "_root._io");
    return [{ ...(io && { io }), pos: small(9), ...keys }, term];
  }
  const plain = (term) => term && [{ value: term.text }, term];
  const either = (a, b) => a && plain({ ...a, text: `${of("bool", 1).text} ? ${a.text} : ${b(a).text}` });
  const list = (a, b) => {
    const items = { kind: a.kind, name: a.name, bits: Math.max(a.bits ?? 32, b.bits ?? 32) };
    return plain({ text: `[${a.text}, ${b.text}]`, kind: "array", item: items, isFilled: true });
  };
  const [name, kind] = [one(Object.keys(enums)), one(["bool", "str", "float"])];
  const made = any(
    ...KINDS.map((each) => () => plain(of(each, 3))),
    () => [
      { value: small(3), enum: "color" },
      { kind: "enum", name: "color", bits: 8 },
    ],
    () => plain(find(one(["struct", "array", "enum"]))),
    () => either(find("struct"), (a) => find("struct", (b) => b.name === a.name)),
    () =>
      either(
        find("array", ({ item: each }) => each.kind === "str"),
        (a) => a,
      ),
    () => plain(one(optional)),
    () => either({ ...enumOf(name), bits: 32 }, () => enumOf(name)),
    () => (chance(0.5) ? list(of(kind, 1), of(kind, 1)) : list(enumOf(name), enumOf(name))),
  );
  return conditional(site, made, 0.15);
}
