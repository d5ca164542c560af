import type { Extent, Field, Repeat, Validation } from "../../model/type.js";
import { readDescription } from "../../spec/info.js";
import { child, itemsOf, type YamlNode } from "../../spec/node.js";
import type { Evaluator } from "./constants.js";
import { describeDataType, expressionText, type TypeContext } from "./data-type.js";
import { isDataType } from "../bridge/data-types.js";
import { bytesTypeOf, terminatorOf } from "./bytes.js";
import { expectedBytes } from "./expected.js";
import { call, classOf, get, getOptional, type Scala } from "../bridge/scala.js";

interface FieldContext extends TypeContext {
  line: number;
  evaluate: Evaluator;
}

/** Builds the model of a `seq` field, an instance or a param. Offsets and sizes are filled in later. */
export function describeField(member: Scala, node: YamlNode, context: FieldContext): Field {
  const { evaluate } = context;
  const text = (key: string) => expressionText(child(node, key));
  const id = call(member, "id__Lio_kaitai_struct_format_Identifier");
  const dataType = call(member, "dataType");
  const field: Field = {
    id: classOf(id) === "NumberedIdentifier" ? `_unnamed${get<number>(id, "idx")}` : get<string>(id, "name"),
    type: describeDataType(dataType, child(node, "type"), context),
    offsetBits: null,
    sizeBits: null,
    ...readDescription(node, context.line),
    ...defined({ condition: text("if"), process: text("process"), parent: text("parent") }),
    ...defined({ pos: text("pos"), io: text("io"), value: text("value") }),
  };
  if (!context.isRead) return field;

  const position = field.pos === undefined ? undefined : fixedNumber(getOptional(member, "pos"), evaluate);
  if (position !== undefined) field.offsetBits = position * 8;
  Object.assign(
    field,
    defined({
      extent: describeExtent(dataType, node, evaluate),
      repeat: describeRepeat(member, node, evaluate),
    }),
  );
  const expected = expectedBytes(getOptional(member, "valid"), dataType, field.type, evaluate);
  const contents = child(node, "contents") && (expected?.[0] ?? "");
  const valid = describeValidation(child(node, "valid"));
  return { ...field, ...defined({ contents, valid, expected: expected?.[0] ? expected : undefined }) };
}

/** Leaves out the keys that have no value, which keeps `format.json` short. */
export function defined<T extends object>(object: T): { [K in keyof T]?: Exclude<T[K], undefined> } {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as ReturnType<typeof defined<T>>;
}

/** A constant that is a possible size, count or position, and still exact when counted in bits. */
function fixedNumber(ast: Scala | undefined, evaluate: Evaluator): number | undefined {
  const value = ast && evaluate(ast);
  return value !== undefined && value >= 0n && value < 2n ** 49n ? Number(value) : undefined;
}

function describeExtent(type: Scala, node: YamlNode, evaluate: Evaluator): Extent | undefined {
  const bytes = bytesTypeOf(type);
  if (!bytes) return undefined;
  const isTerminated = isDataType(bytes, "BytesTerminatedType");
  if (isTerminated && isDataType(type, "SwitchType") && !child(node, "terminator")) return undefined;
  const isSized = isDataType(bytes, "BytesLimitType");
  return defined({
    size: isSized ? expressionText(child(node, "size")) : undefined,
    fixedBytes: isSized ? fixedNumber(get(bytes, "size"), evaluate) : undefined,
    toEnd: isDataType(bytes, "BytesEosType") || undefined,
    terminator: terminatorOf(bytes),
    padRight: isTerminated ? undefined : getOptional<number>(bytes, "padRight"),
  });
}

function describeRepeat(member: Scala, node: YamlNode, evaluate: Evaluator): Repeat | undefined {
  const repeat = get(get(member, "cond"), "repeat");
  switch (classOf(repeat)) {
    case "RepeatEos":
      return { kind: "eos" };
    case "RepeatUntil":
      return { kind: "until", condition: expressionText(child(node, "repeat-until")) ?? "" };
    case "RepeatExpr": {
      const count = expressionText(child(node, "repeat-expr")) ?? "";
      return { kind: "expr", count, ...defined({ fixedCount: fixedNumber(get(repeat, "expr"), evaluate) }) };
    }
    default:
      return undefined;
  }
}

export function describeValidation(node: YamlNode | undefined): Validation | undefined {
  if (!node) return undefined;
  const text = (key: string) => expressionText(child(node, key));
  const anyOf = child(node, "any-of");
  return defined({
    eq: expressionText(node) ?? text("eq"),
    min: text("min"),
    max: text("max"),
    anyOf: anyOf && itemsOf(anyOf).flatMap((item) => expressionText(item) ?? []),
    inEnum: child(node, "in-enum") !== undefined || undefined,
    expr: text("expr"),
  });
}
