import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, show, singleton, type Scala } from "../../compiler/bridge/scala.js";
import {
  bitsOf,
  builtInOf,
  constantOf,
  holds,
  isShift,
  numberType,
  operandsOf,
  operatorOf,
  remembered,
  typeOf,
} from "../../compiler/generate/typing.js";

/** The type of a constant, which takes that of its place. */
export const UNTYPED = "untyped";

const INT64_BUILT_INS = new Set(["stream.size", "stream.pos", "string.to_i"]);

/** A type of the compiler as Go writes it. */
export const nativeType = (type: Scala): string =>
  call<string>(singleton("languages.GoCompiler"), "kaitaiType2NativeType", type);

export const isNumeric = (translator: Scala, ast: Scala): boolean =>
  isDataType(typeOf(translator, ast), "NumericType");

/** Whether an expression is an operation that works on numbers and gives one. */
export const isArithmetic = (translator: Scala, ast: Scala): boolean =>
  classOf(ast) !== "Compare" && operandsOf(ast).length > 0 && isNumeric(translator, ast);

/** The operands that must be of one type: the count of a shift is free. */
export const joinedOperands = (ast: Scala): Scala[] =>
  operandsOf(ast).slice(0, classOf(ast) === "BinOp" && isShift(ast) ? 1 : 2);

/** The type that Go finds in an expression, as the compiler writes it or, if `isWide`, after the repair. */
export function goType(translator: Scala, ast: Scala, isWide: boolean): string {
  const kind = classOf(ast);
  const constant = constantOf(ast);
  const isNegated =
    kind === "UnaryOp" && operatorOf(ast) === "Minus" && classOf(get(ast, "operand")) === "IntNum";
  if (constant !== undefined && (isNegated || operandsOf(ast).length === 0)) return literalType(constant);
  if (kind === "FloatNum") return UNTYPED;
  if (isArithmetic(translator, ast)) {
    const types = joinedOperands(ast).map((operand) => goType(translator, operand, isWide));
    const isVariable = kind === "IfExp" || operatorOf(ast) === "Mod";
    const typed = types.find((type) => type !== UNTYPED);
    if (isWide && (typed || isVariable || constant === undefined)) return wideType(translator, ast);
    return kind === "IfExp"
      ? nativeType(typeOf(translator, get(ast, "ifTrue")))
      : (typed ?? (isVariable ? "int" : UNTYPED));
  }
  const builtIn = builtInOf(translator, ast) ?? "";
  if (builtIn === "enum.to_i") return goType(translator, get(ast, "value"), isWide);
  if (kind === "IfExp" && !isWide) return nativeType(typeOf(translator, get(ast, "ifTrue")));
  return INT64_BUILT_INS.has(builtIn) ? "int64" : nativeType(typeOf(translator, ast));
}

function literalType(value: bigint): string {
  if (holds(true, 32, value)) return UNTYPED;
  return holds(false, 32, value) ? "uint32" : holds(true, 64, value) ? "int64" : "uint64";
}

/** Whether an operation, or any operand within it, can be below zero. */
const mayBeNegative: (translator: Scala, ast: Scala) => boolean = remembered((translator, ast) => {
  const [kind, constant, operands] = [classOf(ast), constantOf(ast), joinedOperands(ast)];
  if (constant !== undefined) return constant < 0n;
  if (kind === "UnaryOp" || (kind === "BinOp" && operatorOf(ast) === "Sub")) return true;
  if (operands.length > 0) return operands.some((operand) => mayBeNegative(translator, operand));
  const type = typeOf(translator, ast);
  return classOf(type) !== "CalcIntType" && numberType(type)?.[0] === "i";
});

/** A type in which an operation loses nothing: `int`, unless it has floats or needs all 64 bits. */
export const wideType = remembered((translator, ast): string => {
  const operands = joinedOperands(ast);
  if (operands.some((operand) => isDataType(typeOf(translator, operand), "FloatType"))) return "float64";
  const isHuge = (operand: Scala) => {
    const type = typeOf(translator, operand);
    return (
      goType(translator, operand, true) === "uint64" &&
      !(isDataType(type, "BitsType") && get<number>(type, "width") < 64)
    );
  };
  return operands.some(isHuge) && !mayBeNegative(translator, ast) ? "uint64" : "int";
});

/** Whether Go takes an expression where it wants a type. */
export function fits(translator: Scala, ast: Scala, wanted: string, isWide: boolean): boolean {
  const type = goType(translator, ast, isWide);
  if (type !== UNTYPED) return type === wanted;
  if (wanted.startsWith("float")) return true;
  if (isDataType(typeOf(translator, ast), "FloatType"))
    return classOf(ast) === "FloatNum" && Number.isInteger(Number(show(get(ast, "n"))));
  const bits = /^u?int/.test(wanted) ? bitsOf(wanted) : 64;
  return holds(!wanted.startsWith("uint"), bits, constantOf(ast) ?? 0n);
}
