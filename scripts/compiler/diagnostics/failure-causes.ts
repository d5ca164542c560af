import type { Format } from "../../model/format.js";
import { membersOf, partsOf, type EnumDef, type Field, type TypeDef } from "../../model/type.js";

/** Something that a spec may do and the compiler cannot generate. */
export interface Cause {
  /** What the compiler throws. */
  thrown: RegExp;
  /** Finds where the spec does it; a cause with no such place in the spec is not the cause. */
  member?: (field: Field) => boolean;
  type?: (type: TypeDef) => boolean;
  /** The key of that type that does it. */
  keys?: string[] | undefined;
  enumeration?: (definition: EnumDef) => boolean;
  because: string;
  hint: string;
}

/** A cause, at the line of a member, type or enum, or in the expression that reads `attribute`. */
export type Found = Pick<Cause, "because" | "hint" | "keys"> & { line?: number; attribute?: string };

const CAUSES: Cause[] = [
  {
    thrown: /an implementation is missing/,
    member: (field) => field.valid?.expr !== undefined || field.valid?.inEnum === true,
    because: "it does not support `valid` with `expr` or `in-enum` there",
    hint: "Use `eq`, `min`, `max` or `any-of`, or another language.",
  },
  {
    thrown: /None\.get/,
    type: (type) => type.endianSwitch !== undefined,
    keys: ["meta", "endian"],
    because: "it does not support a byte order that is chosen while parsing there",
    hint: "Use another language.",
  },
  {
    thrown: /last of empty String/,
    type: (type) => type.doc === "",
    keys: ["doc"],
    member: (field) => field.doc === "",
    because: "it cannot write an empty `doc`",
    hint: 'Remove `doc: ""`.',
  },
  {
    thrown: /an implementation is missing/,
    type: (type) => type.isDebug === true,
    keys: ["meta", "ks-debug"],
    because: "it does not support `ks-debug` together with repeated user types there",
    hint: "Remove `ks-debug`.",
  },
  {
    thrown: /multibyte terminators cannot be serialized/,
    member: ({ extent }) => (extent?.terminator?.bytes.length ?? 0) > 1,
    because: "it cannot write a terminator of several bytes, as UTF-16 and UTF-32 strings have",
    hint: "Use the read-only parser, or read the field with `size` as bytes.",
  },
  {
    thrown: /^ProcessCustom/,
    member: ({ process }) => process !== undefined && !/^(zlib$|(xor|rol|ror)\()/.test(process),
    because: "it does not support a custom `process` there",
    hint: "Use another language.",
  },
  {
    thrown: /^KaitaiStreamType/,
    member: ({ type, value }) => type.kind === "stream" && value !== undefined,
    because: "it does not support a value instance that holds a stream there",
    hint: "Write the expression where the stream is used.",
  },
  {
    thrown: /empty array literals/,
    member: ({ contents }) => contents === "",
    because: "`contents` is empty",
    hint: "Remove the field, or give it `size: 0`.",
  },
  {
    thrown: /empty|last|NoSuchElement/,
    enumeration: ({ members }) => members.length === 0,
    because: "an enum has no members",
    hint: "Give it a member, or remove it.",
  },
];

/** Finds what a spec does that made the compiler throw, and where. */
export function knownCause(thrown: string, format: Format, limits: Cause[]): Found | undefined {
  const members = format.types.flatMap(membersOf);
  const attribute = /^unable to (?:access|resolve node) '(\w+)/.exec(thrown)?.[1];
  if (attribute) {
    const hasOpaque = members
      .flatMap(({ type }) => partsOf(type))
      .some((part) => "opaque" in part && part.opaque);
    return {
      attribute,
      because: `an expression reads \`${attribute}\` of ${hasOpaque ? "an opaque type" : "a type that does not have it"}`,
      hint: hasOpaque ? "Import the spec of that type, or leave the target out." : "Correct the name.",
    };
  }
  for (const { thrown: pattern, member, type, keys, enumeration, because, hint } of [...limits, ...CAUSES]) {
    if (!pattern.test(thrown)) continue;
    const inner = (member && members.find(member)) ?? (enumeration && format.enums.find(enumeration));
    if (inner) return { because, hint, line: inner.line };
    const owner = type && format.types.find(type);
    if (owner) return { because, hint, line: owner.line, keys };
  }
  return undefined;
}
