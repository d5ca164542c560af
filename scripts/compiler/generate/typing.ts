import { isDataType } from "../bridge/data-types.js";
import { constantInteger } from "../bridge/syntax.js";
import { call, classOf, get, getOptional, toArray, type Scala } from "../bridge/scala.js";

/** Remembers a function of an operation, which each operation around it asks for again. */
export function remembered<T>(
  find: (translator: Scala, ast: Scala) => T,
): (translator: Scala, ast: Scala) => T {
  const known = new WeakMap<Scala, Map<Scala, T>>();
  return (translator, ast) => {
    // The compiler shares some names, such as a switch's value, between places.
    if (classOf(ast) === "Name") return find(translator, ast);
    const results = known.get(translator) ?? new Map<Scala, T>();
    if (results.size === 0) known.set(translator, results);
    if (!results.has(ast)) results.set(ast, find(translator, ast));
    return results.get(ast) as T;
  };
}

/** The type that the compiler gives to an expression. */
export const typeOf = remembered((translator, ast) => call(translator, "detectType", ast));

/** The class of an operation's operator: `Add`, `Minus`. */
export const operatorOf = (ast: Scala): string => classOf(get(ast, "op"));

export const isShift = (ast: Scala): boolean => operatorOf(ast).endsWith("Shift");

/** The operands of arithmetic or a comparison, or the branches of a conditional. */
export function operandsOf(ast: Scala): Scala[] {
  const kind = classOf(ast);
  if (kind === "BinOp" || kind === "Compare") return [get(ast, "left"), get(ast, "right")];
  if (kind === "IfExp") return [get(ast, "ifTrue"), get(ast, "ifFalse")];
  return kind === "UnaryOp" ? [get(ast, "operand")] : [];
}

const nameIn = (ast: Scala, field: string) => get<string>(get(ast, field), "name");

function isConstant(ast: Scala): boolean {
  const kind = classOf(ast);
  if (kind === "BinOp" || kind === "UnaryOp") return operandsOf(ast).every(isConstant);
  if (kind === "Name" || kind === "Attribute")
    return nameIn(ast, kind === "Name" ? "id" : "attr") === "_sizeof";
  return kind === "IntNum" || kind.endsWith("SizeOfType");
}

/** The value of what is written as an integer constant. A size counts as small. */
export const constantOf = (ast: Scala): bigint | undefined =>
  isConstant(ast) ? (constantInteger(ast) ?? 1n) : undefined;

/** Whether an integer type of so many bits holds a value. */
export const holds = (signed: boolean, bits: number, value: bigint): boolean =>
  (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) === value;

/** The built-in that an expression ends in, if any: `stream.pos`, `enum.to_i`, `string.length`. */
export function builtInOf(translator: Scala, ast: Scala): string | undefined {
  const attribute = classOf(ast) === "Call" ? get(ast, "func") : ast;
  if (classOf(attribute) !== "Attribute") return undefined;
  const type = typeOf(translator, get(attribute, "value"));
  const kind = classOf(type).endsWith("KaitaiStreamType")
    ? "stream"
    : RECEIVERS.find(([name]) => isDataType(type, name))?.[1];
  return kind && `${kind}.${nameIn(attribute, "attr")}`;
}

const RECEIVERS = [
  ["EnumType", "enum"],
  ["StrType", "string"],
  ["BytesType", "bytes"],
  ["ArrayType", "array"],
  ["FloatType", "float"],
] as const;

/** The member that a name or an attribute reads, if any. */
export function memberOf(translator: Scala, ast: Scala): Scala | undefined {
  const kind = classOf(ast);
  const provider = get(translator, "provider");
  if (kind !== "Name" && kind !== "Attribute") return undefined;
  const name = nameIn(ast, kind === "Name" ? "id" : "attr");
  const owner =
    kind === "Name" ? get(provider, "nowClass") : classSpecOf(typeOf(translator, get(ast, "value")));
  return owner && !name.startsWith("_") ? call(provider, "resolveMember", owner, name) : undefined;
}

/** The definition of a user type; undefined for any other. */
export const classSpecOf = (type: Scala): Scala | undefined =>
  isDataType(type, "UserType") ? getOptional(type, "classSpec") : undefined;

/** The arguments that a type is read with, each with the type of its param. */
export function argumentsOf(type: Scala): [argument: Scala, param: Scala][] {
  const spec = classSpecOf(type);
  const params = spec ? toArray(get(spec, "params")) : [];
  if (params.length === 0) return [];
  return toArray(get(type, "args")).flatMap((argument, index) => {
    const param = params[index];
    return param ? [[argument, get(param, "dataType")]] : [];
  });
}

/** A number type by sign and width: `u8`, `i32`, `f64`. Undefined for any other type. */
export function numberType(type: Scala): string | undefined {
  const bits = () => get<number>(get(type, "width"), "width") * 8;
  const sign = () => (get<boolean>(type, "signed") ? "i" : "u");
  switch (classOf(type)) {
    case "Int1Type":
      return `${sign()}8`;
    case "IntMultiType":
      return `${sign()}${bits()}`;
    case "FloatMultiType":
      return `f${bits()}`;
    case "BitsType":
      return "u64";
    case "CalcIntType":
      return "i32";
    case "CalcFloatType":
      return "f64";
    default:
      return undefined;
  }
}

/** The width of a type from `numberType`. */
export const bitsOf = (type: string): number => Number(/\d+/.exec(type)?.[0] ?? 64);

/** Whether a switch's label is `_`. */
export const isDefault = (label: Scala): boolean => classOf(label) === "Name" && nameIn(label, "id") === "_";

/** The arguments of the compiler's `attrParse2`. `stored` is set for a case of a switch. */
export type Read = [
  id: Scala,
  type: Scala,
  io: string,
  repeat: Scala,
  isRaw: boolean,
  endian: Scala,
  stored: Scala,
];
