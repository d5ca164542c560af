import type { Expression } from "../../model/expression.js";
import type { DataType } from "../../model/type.js";
import type { Evaluator } from "./constants.js";
import { isDataType } from "../bridge/data-types.js";
import { toExpression } from "../bridge/syntax.js";
import { classOf, get, getOptional, show, toArray, toEntries, type Scala } from "../bridge/scala.js";

/** A range such as "version 1 to 3" still tells formats apart; a wide one does not. */
const MAX_RANGE = 16n;

/** The byte strings, in hex and of one length, that a validation leaves possible. Undefined if not known. */
export function expectedBytes(
  validation: Scala | undefined,
  dataType: Scala,
  type: DataType,
  constant: Evaluator,
): string[] | undefined {
  if (!validation) return undefined;
  const values = acceptedValues(validation, dataType, constant).flatMap((value) => encode(value, type));
  const [first] = values;
  const isUniform = values.every((value) => value !== undefined && value.length === first?.length);
  return first !== undefined && isUniform ? [...new Set(values as string[])] : undefined;
}

function acceptedValues(validation: Scala, dataType: Scala, constant: Evaluator): (Expression | bigint)[] {
  const definition = isDataType(dataType, "EnumType") ? getOptional(dataType, "enumSpec") : undefined;
  const members = new Map(
    (definition ? toEntries<Scala>(get(definition, "map")) : []).map(([value, member]) => [
      get<string>(member, "name"),
      BigInt(show(value)),
    ]),
  );
  const evaluate = (ast: Scala) => {
    const expression = toExpression(ast);
    return (expression.kind === "enum" ? members.get(expression.member) : constant(ast)) ?? expression;
  };
  switch (classOf(validation)) {
    case "ValidationEq":
      return [evaluate(get(validation, "value"))];
    case "ValidationAnyOf":
      return toArray(get(validation, "values")).map(evaluate);
    case "ValidationExpr":
      return comparedValues(get(validation, "checkExpr"))?.map(evaluate) ?? [];
    case "ValidationInEnum":
      return members.size <= MAX_RANGE ? [...members.values()] : [];
    case "ValidationRange": {
      const [min, max] = [evaluate(get(validation, "min")), evaluate(get(validation, "max"))];
      if (typeof min !== "bigint" || typeof max !== "bigint" || max < min || max - min >= MAX_RANGE)
        return [];
      return Array.from({ length: Number(max - min) + 1 }, (_, index) => min + BigInt(index));
    }
    default:
      return [];
  }
}

/** The right sides of `_ == a or _ == b`; undefined for any other expression. */
function comparedValues(ast: Scala): Scala[] | undefined {
  if (classOf(ast) === "BoolOp" && classOf(get(ast, "op")) === "Or") {
    const sides = toArray(get(ast, "values")).map(comparedValues);
    return sides.every((side) => side !== undefined) ? sides.flat() : undefined;
  }
  if (classOf(ast) !== "Compare" || classOf(get(ast, "ops")) !== "Eq") return undefined;
  const left = toExpression(get(ast, "left"));
  return left.kind === "name" && left.name === "_" ? [get(ast, "right")] : undefined;
}

/** Each spelling of a value in the file; `[undefined]` where it cannot be told. */
function encode(value: Expression | bigint, type: DataType): (string | undefined)[] {
  if (type.kind === "enum") return encode(value, type.base);
  if (typeof value === "bigint") {
    if (type.kind === "bits" && type.bits % 8 === 0)
      return encodeInteger(value, { kind: "int", signed: false, bytes: type.bits / 8, endian: type.endian });
    return type.kind === "int" && type.bytes ? encodeInteger(value, type) : [undefined];
  }
  if (value.kind === "cast") return encode(value.operands[0], type);
  if (value.kind === "list" && type.kind === "bytes") {
    const bytes = value.operands.map((item) => (item.kind === "int" ? Number(item.value) : NaN));
    return [bytes.some(Number.isNaN) ? undefined : Buffer.from(bytes).toString("hex")];
  }
  if (value.kind === "string" && type.kind === "string")
    return [encodeString(value.value, type.encoding ?? "")];
  return [undefined];
}

function encodeInteger(value: bigint, { bytes, endian, signed }: DataType & { kind: "int" }): string[] {
  const bits = (bytes ?? 1) * 8;
  // A value that the field cannot hold has no spelling.
  if ((signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) !== value) return [];
  const big = BigInt.asUintN(bits, value)
    .toString(16)
    .padStart(bits / 4, "0");
  const little = Buffer.from(big, "hex").reverse().toString("hex");
  return endian === "dynamic" ? [big, little] : [endian === "le" ? little : big];
}

function encodeString(text: string, encoding: string): string | undefined {
  if (encoding === "UTF-16LE") return Buffer.from(text, "utf16le").toString("hex");
  if (encoding === "UTF-16BE") return Buffer.from(text, "utf16le").swap16().toString("hex");
  const isAscii = Buffer.byteLength(text) === text.length;
  const extendsAscii = /^(ASCII|ISO-8859-|windows-125|IBM437|IBM866|Shift_JIS|Big5|EUC-)/.test(encoding);
  return encoding === "UTF-8" || (isAscii && extendsAscii) ? Buffer.from(text).toString("hex") : undefined;
}
