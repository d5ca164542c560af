import { casesOf, isDataType } from "../../compiler/bridge/data-types.js";
import {
  call,
  classOf,
  get,
  getOptional,
  singleton,
  toArray,
  toList,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { typerOf } from "../../compiler/generate/model.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import type { NumberType } from "../../model/numbers/dialect.js";
import type { Member } from "../../model/typing/definitions.js";
import { COMPILER } from "./classes.js";
import { dialect } from "./dialect.js";
import { idText, imported } from "./file.js";
import { specOf, specs } from "./specs.js";

export const DYNAMIC = {
  kind: "code",
  message: "A value whose type is known only while parsing is held as `Option<Rc<dyn Any>>`.",
};

const WIDE = {
  kind: "widening",
  message: "A value that may be negative and may also reach 2^63 is an `i128`.",
};

interface Named {
  module: string;
  name: string;
}

export type Switch = { kind: "switch"; variants: { name: string; held: Held }[]; cases: Scala[] } & Named;

/** The Rust type that holds a value. A switch has an enum of its own, and `any` is a `dyn Any`. */
export type Held =
  | { kind: "number"; type: NumberType }
  | { kind: "bool" | "string" | "bytes" | "stream" | "any" }
  | ({ kind: "enum" | "user" } & Named)
  | Switch
  | { kind: "array"; item: Held };

export const ANY: Held = { kind: "any" };
export const number = (type: NumberType): Held => ({ kind: "number", type });

const PLAIN = {
  bool: "bool",
  string: "String",
  bytes: "Vec<u8>",
  stream: "BytesReader",
  any: "Option<Rc<dyn std::any::Any>>",
};
const KINDS = [
  ["BooleanType", "bool"],
  ["StrType", "string"],
  ["BytesType", "bytes"],
] as const;

/** A struct or an enum by its name alone. */
export const bareName = ({ module, name }: Named): string => imported(module, name);

/** The type as code. */
export function typeName(held: Held, nameOf = bareName): string {
  if (held.kind === "number") return held.type.name;
  if (held.kind === "array") return `Vec<${typeName(held.item, nameOf)}>`;
  if (held.kind === "user") return `OptRc<${nameOf(held)}>`;
  return "name" in held ? nameOf(held) : PLAIN[held.kind];
}

const key = (held: Held) => typeName(held, ({ name }) => name);
export const isSame = (a: Held, b: Held): boolean => key(a) === key(b);

function named(spec: Scala, ...more: string[]): Named {
  const names = [...toArray<string>(get(spec, "name")), ...more];
  return { module: names[0] ?? "", name: call<string>(singleton(COMPILER), "types2class", toList(names)) };
}

export const structOf = (spec: Scala): Held & Named => ({ kind: "user", ...named(spec) });

function variantName(held: Held, type: Scala): string {
  if (held.kind === "number")
    return isDataType(type, "BitsType") ? "Bits" : (declaredOf(type) ?? "").toUpperCase();
  return "name" in held
    ? held.name
    : held.kind === "bool"
      ? "Boolean"
      : held.kind === "string"
        ? "String"
        : "Bytes";
}

function switchOf(type: Scala): Switch {
  const { owner, id } = specs().switches.get(get(type, "cases")) as { owner: Scala; id: Scala };
  const [cases, variants] = [casesOf(type), new Map<string, Switch["variants"][number]>()];
  for (const each of cases) {
    const held = heldOfType(each);
    // A bit field and a `u8` are both a `u64`, and share a variant.
    if (variants.get(key(held))?.name !== "U8")
      variants.set(key(held), { name: variantName(held, each), held });
  }
  return { kind: "switch", ...named(owner, idText(id)), cases, variants: [...variants.values()] };
}

/** How one of the compiler's data types is held. */
export function heldOfType(type: Scala): Held {
  if (isDataType(type, "SwitchType")) return switchOf(type);
  const declared = declaredOf(type);
  if (declared) return number(dialect.types[declared]);
  if (isDataType(type, "UserType")) return structOf(getOptional(type, "classSpec") ?? type);
  if (isDataType(type, "EnumType")) return { kind: "enum", ...named(getOptional(type, "enumSpec") ?? type) };
  if (isDataType(type, "ArrayType")) return { kind: "array", item: heldOfType(get(type, "elType")) };
  const kind = KINDS.find(([name]) => isDataType(type, name))?.[1];
  return { kind: kind ?? (classOf(type).endsWith("StreamType") ? "stream" : "any") };
}

export const heldOfMember = (member: Member): Held => heldOfType(call(specOf(member), "dataTypeComposite"));

/** The type of the `_parent` of the type at a path. */
export function heldOfParent(path: string): Held {
  const parent = specs().types.get(typerOf().definitions.types.get(path)?.parent ?? "");
  return parent ? structOf(parent) : ANY;
}

export const isNumberSwitch = (held: Held): held is Switch =>
  held.kind === "switch" && held.variants.every((variant) => variant.held.kind === "number");

/** Declares every member as it is held. The compiler has no type for some, and names a switch's by its place. */
export function declareAsHeld(): void {
  patch<[Scala, Scala, Scala, boolean, boolean]>(
    `${COMPILER}$`,
    "kaitaiTypeToNativeType",
    (_, original, id, owner, type, isBare, isClean) => {
      const held = heldOfType(type);
      if (isClean && (held.kind === "any" || held.kind === "user"))
        return original(id, owner, type, isBare, isClean);
      const name = typeName(held);
      if (name.includes(PLAIN.any)) repaired(DYNAMIC, name);
      return held.kind === "switch" && !isBare ? `Option<${name}>` : name;
    },
  );
  patch<[Scala]>(`${COMPILER}$`, "kaitaiPrimitiveToNativeType", (_, original, type) =>
    declaredOf(type) === "wide" ? repaired(WIDE, dialect.types.wide.name) : original(type),
  );
}

/** The type of the items of an array or of bytes. */
export const itemOf = (held: Held): Held | undefined =>
  held.kind === "array" ? held.item : held.kind === "bytes" ? number(dialect.types.u1) : undefined;

export const isCopy = ({ kind }: Held): boolean => kind === "number" || kind === "bool";
