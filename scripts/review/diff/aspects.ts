import { formatOf } from "../../model/format.js";
import type { DataType, Extent, Field, Repeat } from "../../model/type.js";
import type { Meaning } from "./meaning.js";
import type { Side } from "./side.js";
import { code } from "./wording.js";

/** The keys of `meta` that set a default for the fields below. */
export type DefaultKey = "endian" | "bit-endian" | "encoding";

/** One property of how a field is read. */
export interface Aspect {
  /** What a message calls it. */
  label: string;
  /** For a reader. */
  text: string;
  /** Equal for equal meaning, leaving `setting` aside. */
  key: string;
  /** For a type: equal where a program sees the same type of value. */
  held?: string;
  /** For a type: equal where the same bytes give the same value, leaving `setting` aside. */
  read?: string;
  /** The part that may come from a default. */
  setting?: { key: DefaultKey; value: string } | undefined;
}

/** The compiler respells encodings: `utf8` is `UTF-8`. */
export const isSameSetting = (a = "", b = ""): boolean => bare(a) === bare(b);
const bare = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, "");

export const isSameAspect = (a: Aspect | undefined, b: Aspect | undefined): boolean =>
  a?.key === b?.key && isSameSetting(a?.setting?.value, b?.setting?.value);

/** How a field is read or computed, but for what it accepts, under names that are the same in both revisions. */
export function aspectsOf(field: Field, format: string, side: Side, meaning: Meaning): Map<string, Aspect> {
  const aspects = new Map<string, Aspect>();
  const add = (name: string, text: string | undefined, keyOf: Meaning = meaning) => {
    if (text !== undefined) aspects.set(name, { label: `\`${name}\``, text, key: keyOf(text) });
  };
  const describe = (type: DataType) => describeType(type, { format, side, meaning });
  const { type, extent = {}, repeat } = field;

  // A computed value's type follows from its expression: only its enum is its own.
  if (field.value === undefined) aspects.set("type", { label: "type", ...describe(type) });
  else if (type.kind === "enum") add("enum", type.path, (path) => side.latestPath("enums", path));
  if (type.kind === "switch") {
    add("switch-on", type.on);
    for (const { value, type: result } of type.cases) {
      const label = value === "_" ? "the default case" : `case ${code(value)}`;
      aspects.set(`case ${meaning(value)}`, { label, ...describe(result) });
    }
  }
  add("size", extent.size ?? extent.fixedBytes?.toString());
  for (const [name, text] of Object.entries(delimiters(extent))) add(name, text, String);
  add("repeat", repeat?.kind, String);
  if (repeat) add(`repeat-${repeat.kind}`, repeatExpression(repeat));
  const { condition, process, parent, pos, io, value } = field;
  for (const [name, text] of Object.entries({ if: condition, process, parent, pos, io, value }))
    add(name, text);
  return aspects;
}

/** One key for all the aspects of a field. */
export const shapeOf = (aspects: Map<string, Aspect>): string =>
  JSON.stringify([...aspects].map(([name, { key }]) => `${name} ${key}`).sort());

const repeatExpression = (repeat: Repeat) =>
  repeat.kind === "expr" ? repeat.count : repeat.kind === "until" ? repeat.condition : undefined;

const delimiters = ({ size, toEnd, terminator, padRight }: Extent) => ({
  "size-eos": toEnd && "true",
  terminator: terminator?.bytes.join(", "),
  include: terminator?.include ? "true" : undefined,
  consume: terminator?.consume === false ? "false" : undefined,
  "eos-error": terminator?.required === false && !toEnd && !size ? "false" : undefined,
  "pad-right": padRight?.toString(),
});

/** Each argument under the name of its param. One that only one revision has matters only where it is used. */
function boundArguments({ path, args }: DataType & { kind: "user" }, side: Side, meaning: Meaning): string[] {
  const { matching } = side;
  const params = side.types.get(path)?.params ?? [];
  if (params.length !== args.length) return args.map(meaning);
  const bound = params.map((param, at) => ({ param, value: meaning(args[at] ?? "") }));
  return bound
    .flatMap(({ param, value }) =>
      matching.single([param]).length > 0 ? [] : `${matching.latest(param).id} ${value}`,
    )
    .sort();
}

function describeType(
  type: DataType,
  context: { format: string; side: Side; meaning: Meaning },
): Omit<Aspect, "label"> {
  const { format, side, meaning } = context;
  const shown = (path: string) => (formatOf(path) === format && path.slice(format.length + 2)) || path;
  const primitive = (name: string, key: DefaultKey, value: string | null, suffix: string) => ({
    text: name + suffix,
    key: name,
    // Every language holds a bit field of any width in one type.
    held: type.kind === "bits" ? "bits" : name,
    setting: value === null ? undefined : { key, value },
  });
  switch (type.kind) {
    case "int":
    case "float": {
      const name = `${type.kind === "float" ? "f" : type.signed ? "s" : "u"}${type.bytes ?? ""}`;
      return primitive(name, "endian", type.endian, type.endian === "dynamic" ? "" : (type.endian ?? ""));
    }
    case "bits":
    case "bool": {
      const name = type.kind === "bits" ? `b${type.bits}` : type.endian ? "b1" : "bool";
      return primitive(name, "bit-endian", type.endian, type.endian === "le" ? "le" : "");
    }
    case "string":
      return primitive("str", "encoding", type.encoding, type.encoding ? ` (${type.encoding})` : "");
    case "enum": {
      const base = describeType(type.base, context);
      const held = side.latestPath("enums", type.path);
      const text = `${base.text} (enum ${shown(type.path)})`;
      return { ...base, key: `${base.key} ${held}`, held, read: base.key, text };
    }
    case "user":
      return {
        text: shown(type.path) + (type.args.length > 0 ? `(${type.args.join(", ")})` : ""),
        key: JSON.stringify([
          side.latestPath("types", type.path),
          type.opaque,
          boundArguments(type, side, meaning),
        ]),
        held: side.latestPath("types", type.path),
      };
    case "array": {
      const item = describeType(type.item, context);
      return { text: `${item.text}[]`, key: `${item.key}[]` };
    }
    default:
      return { text: type.kind === "stream" ? "io" : type.kind, key: type.kind };
  }
}
