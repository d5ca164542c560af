export type ByteOrder = "le" | "be";

/** An expression in the spec's own language, as the author wrote it. */
export type ExpressionText = string;

/** What one item of a field holds. `endian` is null for single bytes and for values that are not read. */
export type DataType =
  | { kind: "int"; signed: boolean; bytes: number | null; endian: ByteOrder | "dynamic" | null }
  | { kind: "float"; bytes: number | null; endian: ByteOrder | "dynamic" | null }
  | { kind: "bits"; bits: number; endian: ByteOrder }
  /** A `b1` field has the bit order; a computed value or a param has null. */
  | { kind: "bool"; endian: ByteOrder | null }
  | { kind: "bytes" }
  | { kind: "string"; encoding: string | null }
  | { kind: "enum"; path: string; base: DataType }
  | { kind: "user"; path: string; args: ExpressionText[]; opaque: boolean }
  | { kind: "switch"; on: ExpressionText; cases: SwitchCase[] }
  | { kind: "array"; item: DataType }
  | { kind: "stream" | "struct" | "any" };

export interface SwitchCase {
  /** `_` for the default case. */
  value: ExpressionText;
  type: DataType;
  /** What ends this case's bytes. `strz` brings one that the other cases do not have. */
  terminator?: Terminator;
}

export interface Terminator {
  bytes: number[];
  include: boolean;
  consume: boolean;
  required: boolean;
}

/** How the bytes of an item are delimited, where the type alone does not say. */
export interface Extent {
  size?: ExpressionText;
  /** `size` in bytes, where it is a constant. */
  fixedBytes?: number;
  toEnd?: true;
  terminator?: Terminator;
  padRight?: number;
}

export type Repeat =
  | { kind: "eos" }
  | { kind: "until"; condition: ExpressionText }
  | { kind: "expr"; count: ExpressionText; fixedCount?: number };

export interface Validation {
  eq?: ExpressionText;
  min?: ExpressionText;
  max?: ExpressionText;
  anyOf?: ExpressionText[];
  inEnum?: true;
  expr?: ExpressionText;
}

/** What every named thing in a spec may carry. */
export interface Described {
  line: number;
  doc?: string;
  docRefs?: string[];
  origIds?: string[];
  /** Its other `-custom` keys. */
  custom?: { key: string; values: string[] }[];
}

/** A `seq` field, an instance or a param. */
export interface Field extends Described {
  /** `_unnamed<index>` where the author gave none, as in the generated code. */
  id: string;
  type: DataType;
  /** From the start of the type; for an instance, from the start of its stream. Null unless fixed. */
  offsetBits: number | null;
  /** Of the whole field, all repeats included, when it is present. Null unless fixed. */
  sizeBits: number | null;
  /** Of one item of a repeated field, where that is fixed. */
  itemSizeBits?: number;
  extent?: Extent;
  condition?: ExpressionText;
  repeat?: Repeat;
  /** The bytes of `contents`, as lower-case hex without spaces. */
  contents?: string;
  valid?: Validation;
  /** The only byte strings that `contents` or `valid` accept, as hex, where they can be derived. */
  expected?: string[];
  process?: string;
  parent?: ExpressionText;
  /** Instances only. */
  pos?: ExpressionText;
  io?: ExpressionText;
  value?: ExpressionText;
}

export interface TypeDef extends Described {
  /** `gzip::flags` */
  path: string;
  /** The path of the type of its `_parent`, where that is always the same. */
  parent?: string;
  /** Set where this type chooses its byte order while parsing. */
  endianSwitch?: { on: ExpressionText; cases: { value: ExpressionText; endian: ByteOrder }[] };
  /** Set by `ks-debug`: the generated constructor reads nothing until `_read()`. */
  isDebug?: true;
  sizeBits: number | null;
  params: Field[];
  fields: Field[];
  instances: Field[];
  toStringExpression?: ExpressionText;
}

export interface EnumMember extends Described {
  id: string;
  /** In decimal, as a string: a JSON number is not exact to 64 bits. */
  value: string;
}

export interface EnumDef {
  path: string;
  line: number;
  members: EnumMember[];
}

/** A type's params, fields and instances. */
export const membersOf = (type: TypeDef): Field[] => [...type.params, ...type.fields, ...type.instances];

/** A data type and all that it is made of: switch cases, array items and an enum's base. */
export function partsOf(type: DataType): DataType[] {
  if (type.kind === "switch") return [type, ...type.cases.flatMap((branch) => partsOf(branch.type))];
  if (type.kind === "array") return [type, ...partsOf(type.item)];
  return type.kind === "enum" ? [type, type.base] : [type];
}

/** How many bits an integer, or an enum's, is read from. */
export function widthOf(type: DataType): number | undefined {
  if (type.kind === "enum") return widthOf(type.base);
  return type.kind === "bits" ? type.bits : type.kind === "int" && type.bytes ? type.bytes * 8 : undefined;
}
