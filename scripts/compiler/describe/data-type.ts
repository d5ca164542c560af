import type { ByteOrder, DataType } from "../../model/type.js";
import { child, entriesOf, textOf, type YamlNode } from "../../spec/node.js";
import { compilerText } from "../../spec/scalar.js";
import { isDataType, pathOf } from "../bridge/data-types.js";
import { call, classOf, get, getOptional, show, singleton, toEntries, type Scala } from "../bridge/scala.js";
import { bytesTypeOf, terminatorOf } from "./bytes.js";

export interface TypeContext {
  /** The enclosing type picks its byte order while parsing. */
  isDynamic: boolean;
  /** False for params and computed values, which have no bytes of their own. */
  isRead: boolean;
}

/** A YAML scalar as an expression. Hex and binary keep their spelling; YAML-only ones (`on`, `010`) do not. */
export function expressionText(node: YamlNode | undefined): string | undefined {
  if (node?.kind !== "scalar" || node.value === null) return undefined;
  return /^-?0[xb]/.test(node.text) ? node.text.trim() : compilerText(node.value).trim();
}

/** Converts the compiler's data type. `node` is the YAML under `type`, if any. */
export function describeDataType(type: Scala, node: YamlNode | undefined, context: TypeContext): DataType {
  const is = (name: string) => isDataType(type, name);
  const bitOrder = (): ByteOrder => (classOf(get(type, "bitEndian")) === "LittleBitEndian" ? "le" : "be");
  const width = () => get<number>(get(type, "width"), "width");
  const endian = () => {
    const fixed = getOptional(type, "endian");
    if (!context.isRead) return null;
    return fixed ? (classOf(fixed) === "LittleEndian" ? "le" : "be") : context.isDynamic ? "dynamic" : null;
  };
  if (is("Int1Type")) return { kind: "int", signed: get<boolean>(type, "signed"), bytes: 1, endian: null };
  if (is("IntMultiType"))
    return { kind: "int", signed: get<boolean>(type, "signed"), bytes: width(), endian: endian() };
  if (is("BitsType")) return { kind: "bits", bits: get<number>(type, "width"), endian: bitOrder() };
  if (is("IntType")) return { kind: "int", signed: true, bytes: null, endian: null };
  if (is("FloatMultiType")) return { kind: "float", bytes: width(), endian: endian() };
  if (is("FloatType")) return { kind: "float", bytes: null, endian: null };
  if (is("BooleanType"))
    return { kind: "bool", endian: is("BitsType1") && context.isRead ? bitOrder() : null };
  if (is("BytesType")) return { kind: "bytes" };
  if (is("StrType"))
    return {
      kind: "string",
      encoding: is("StrFromBytesType") && context.isRead ? get<string>(type, "encoding") : null,
    };
  if (is("EnumType")) {
    const base = describeDataType(get(type, "basedOn"), undefined, context);
    return { kind: "enum", path: pathOf(getOptional(type, "enumSpec") ?? type), base };
  }
  if (is("UserType")) {
    const definition = getOptional(type, "classSpec");
    const opaque = !definition || get<boolean>(get(definition, "meta"), "isOpaque");
    return { kind: "user", path: pathOf(definition ?? type), args: argumentsOf(textOf(node) ?? ""), opaque };
  }
  if (is("ArrayType"))
    return { kind: "array", item: describeDataType(get(type, "elType"), undefined, context) };
  if (is("SwitchType")) {
    if (context.isRead) return describeSwitch(type, node, context);
    return describeDataType(call(type, "combinedType"), undefined, context);
  }
  if (is("StructType")) return { kind: "struct" };
  return { kind: classOf(type).endsWith("StreamType") ? "stream" : "any" };
}

/** Only the author's cases: the compiler adds a default of raw bytes to a switch that has a size. */
function describeSwitch(type: Scala, node: YamlNode | undefined, context: TypeContext): DataType {
  const resolved = new Map(
    toEntries<Scala>(get(type, "cases")).map(([value, result]) => [show(value), result]),
  );
  const cases = entriesOf(child(node, "cases")).flatMap(([name, { key, value }]) => {
    const result = resolved.get(show(call(singleton("exprlang.Expressions"), "parse__T", name)));
    if (!result) return [];
    const bytes = bytesTypeOf(result);
    const terminator = bytes && terminatorOf(bytes);
    const type = describeDataType(result, value, context);
    return { value: expressionText(key) ?? name, type, ...(terminator && { terminator }) };
  });
  return { kind: "switch", on: expressionText(child(node, "switch-on")) ?? "", cases };
}

/** Splits `name(a, f(b, c))` at its outer commas. */
export function argumentsOf(reference: string): string[] {
  const list = /\((.*)\)\s*$/s.exec(reference)?.[1] ?? "";
  const args = [""];
  let depth = 0;
  for (const [token] of list.matchAll(/"(?:\\.|[^"\\])*"|'[^']*'|./gs)) {
    if (token === "(" || token === "[") depth++;
    if (token === ")" || token === "]") depth--;
    args.push(token === "," && depth === 0 ? "" : `${args.pop()}${token}`);
  }
  return args.map((arg) => arg.trim()).filter(Boolean);
}
