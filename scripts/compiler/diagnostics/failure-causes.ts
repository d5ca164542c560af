import type { Format } from "../../model/format.js";
import { expressionsOf } from "../../model/scope.js";
import { membersOf, type EnumDef, type Field, type TypeDef } from "../../model/type.js";

/** Something that a spec may do and the compiler cannot generate. */
export interface Cause {
  /** What the compiler throws. */
  thrown: RegExp;
  /** Finds where the spec does it; a cause with no such place in the spec is not the cause. */
  member?: (field: Field) => boolean;
  type?: (type: TypeDef) => boolean;
  enumeration?: (definition: EnumDef) => boolean;
  because: string;
  hint: string;
}

type Found = Pick<Cause, "because" | "hint"> & { line: number };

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
    because: "it does not support a byte order that is chosen while parsing there",
    hint: "Use another language.",
  },
  {
    thrown: /last of empty String/,
    type: (type) => type.doc === "",
    member: (field) => field.doc === "",
    because: "it cannot write an empty `doc`",
    hint: 'Remove `doc: ""`.',
  },
  {
    thrown: /an implementation is missing/,
    type: (type) => type.isDebug === true,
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

const readsAttribute = (field: Field, name: string) =>
  expressionsOf(field).some((text) => new RegExp(`\\.\\s*${name}\\b`).test(text));

/** Finds what a spec does that made the compiler throw, and where. */
export function knownCause(thrown: string, format: Format, limits: Cause[]): Found | undefined {
  const name = /^unable to access '(\w+)/.exec(thrown)?.[1];
  if (name) {
    const line = format.types.find((type) => JSON.stringify(type).includes(name))?.line ?? 1;
    return {
      because: `an expression uses \`${name}\`, which its type does not have`,
      hint: "Correct the name.",
      line,
    };
  }
  const [, inner, opaque] = /^unable to resolve node '(\w+)' in type '(.*)'/.exec(thrown) ?? [];
  const reader = inner && format.types.flatMap(membersOf).find((field) => readsAttribute(field, inner));
  if (reader) {
    return {
      because: `an expression reads \`${inner}\` of the opaque type \`${opaque}\``,
      hint: "Leave the repairs on, or import the spec of that type.",
      line: reader.line,
    };
  }
  for (const { thrown: pattern, member, type, enumeration, because, hint } of [...limits, ...CAUSES]) {
    if (!pattern.test(thrown)) continue;
    const place =
      (member && format.types.flatMap(membersOf).find(member)) ??
      (type && format.types.find(type)) ??
      (enumeration && format.enums.find(enumeration));
    if (place) return { because, hint, line: place.line };
  }
  return undefined;
}
