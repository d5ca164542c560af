// Random specs that mix the features of the language, and random files for them.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { dump } from "js-yaml";
import { CURRENT, field, greedyField, instance, KINDS } from "./random-fields.js";
import { chooser } from "./random-terms.js";

const ENUMS = { color: { 0: "red", 1: "green", 3: "blue" }, level: { 1: "low", 2: "mid", 200: "top" } };
const [FILES, FILE_BYTES] = [6, 3000];

const head = (text) => ({ text, kind: "int", bits: 8 });

function param({ one }, index, top) {
  const kind = one([...KINDS, "enum", "stream", "array", "struct"]);
  const [keys, term] = {
    int: [{ type: one(["u1", "s4", "u8"]) }, { bits: 8 }],
    enum: [
      { type: "u1", enum: "color" },
      { name: "color", bits: 8 },
    ],
    float: [{ type: "f8" }],
    struct: [{ type: top }, { name: top, members: [head("head")] }],
    stream: [{ type: "io" }],
    array: [{ type: "str[]" }, { item: { kind: "str" }, isFilled: true }],
  }[kind] ?? [{ type: kind }];
  return [
    { id: `p${index}`, ...keys },
    { text: `p${index}`, kind, ...term },
  ];
}

/** A type whose expressions see `site.scope` besides its own members. The types that only it reads go in `defined`. */
function type(site, name, { defined, isTop, params = [], wanted }) {
  const { random } = site;
  const { below, chance } = random;
  const members = params.map(([, term]) => term);
  const body = {
    params: params.map(([keys]) => keys),
    seq: isTop ? [{ id: "head", type: "u1" }] : [],
    instances: {},
  };
  const here = (...more) => ({ ...site, scope: [...site.scope, ...members, ...more] });
  const addInstance = () => {
    const [id, [keys, term]] = [`v${Object.keys(body.instances).length}`, instance(here())];
    body.instances[id] = keys;
    members.push({ ...term, text: id });
  };
  const addField = ([keys, term]) => {
    const id = `f${body.seq.length}`;
    if (["int", "bool", "bytes"].includes(term.kind) && chance(0.1)) return body.seq.push(keys);
    body.seq.push({ id, ...keys });
    members.push({ ...term, text: id });
  };
  const child = () => {
    const seen = members.flatMap((term) =>
      term.guard ? [] : { ...term, cast: undefined, text: `_parent.${term.text}` },
    );
    const scope = [head("_root.head"), ...seen];
    return type({ ...site, scope }, `${isTop ? "top" : name}_child${body.seq.length}`, {
      defined: (body.types ??= {}),
    });
  };
  for (let left = 2 + below(3) + (isTop ? 2 : 0); left > 0; left--) {
    const own = left === 2 && wanted ? wanted : !name.includes("child") && chance(0.1) && child();
    addField(field(here(CURRENT), own));
    if (chance(0.15)) addInstance();
  }
  const isGreedy = !isTop && chance(0.15);
  if (isGreedy) addField(greedyField(site));
  for (let left = below(isTop ? 6 : 3); left > 0; left--) addInstance();
  if (!isTop && chance(0.1))
    body.meta = { endian: { "switch-on": "_root.head % 2", cases: { 0: "le", _: "be" } } };
  defined[name] = body;
  return { name, params: params.map(([, term]) => term), members, isGreedy };
}

/** A spec, and its top-level type as an importer sees it. */
function spec(random, id, bitEndian, imported) {
  const [defined, types] = [{}, imported ? [imported] : []];
  const enums = { ...ENUMS, ...(imported && { [`${imported.name}::level`]: ENUMS.level }) };
  const site = (scope) => ({ random, enums, types: [...types], scope });
  for (const letter of "abc".slice(0, 1 + random.below(imported ? 2 : 3))) {
    const params = Array.from({ length: random.one([0, 0, 0, 1, 2]) }, (_, index) =>
      param(random, index, id),
    );
    types.push(type(site([head("_root.head")]), `part_${letter}`, { defined, params }));
  }
  const top = type(site([head("head")]), id, { defined, isTop: true, wanted: types.at(-1) });
  const { [id]: body, ...inner } = defined;
  const meta = {
    id,
    endian: random.one(["le", "be"]),
    "bit-endian": bitEndian,
    imports: imported ? [imported.name] : [],
  };
  // An importer has enums and types of the same names.
  const members = top.members.filter(({ kind }) => KINDS.includes(kind));
  return {
    text: dump(
      { meta, ...body, types: { ...inner, ...body.types }, enums: ENUMS },
      { lineWidth: -1, noRefs: true },
    ),
    top: { ...top, members },
  };
}

/** Writes specs and files into `folder`, as cases of the harness. A spec depends only on its own seed. */
export function specCases(folder, { seed, specs }) {
  mkdirSync(folder, { recursive: true });
  return Array.from({ length: specs }, (_, index) => {
    const [random, id] = [chooser(seed + index), `mixed_${seed + index}`];
    const bitEndian = random.one(["le", "be", "be"]);
    const write = (name, imported) => {
      const { text, top } = spec(random, name, bitEndian, imported);
      writeFileSync(path.join(folder, `${name}.ksy`), text);
      return top;
    };
    write(id, random.chance(0.2) && write(`${id}_library`));
    const files = Array.from({ length: FILES }, (_, number) => {
      const file = path.join(folder, `${id}-${number}.bin`);
      const byte = () =>
        random.chance(0.6) ? random.below(4) : random.one([255, 128, 65, random.below(256)]);
      writeFileSync(file, Uint8Array.from({ length: FILE_BYTES }, byte));
      return file;
    });
    return { id, sources: { dir: folder }, files };
  });
}
