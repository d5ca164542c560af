import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf } from "../../compiler/bridge/scala.js";
import {
  bitsOf,
  builtInOf,
  constantOf,
  holds,
  isShift,
  memberOf,
  numberType,
  operandsOf,
  operatorOf,
  remembered,
  typeOf,
} from "../../compiler/generate/typing.js";

const INTEGERS = ["i32", "u32", "i64", "u64"];
const LONG_BUILT_INS = new Set(["stream.size", "stream.pos", "string.to_i", "float.to_i"]);

/** What C# finds in an expression. `type` is `bool`, as from `numberType`, or empty. */
interface Value {
  type: string;
  isNullable?: boolean;
  constant?: bigint | undefined;
}

/** Whether C# converts a value without a cast, leaving aside that it may be null. */
export function widens({ type, constant }: Value, wanted: string): boolean {
  if (type === wanted || type === "") return true;
  if (wanted.startsWith("f")) return !type.startsWith("f") || wanted === "f64";
  if (constant !== undefined && (type === "i32" || (type === "i64" && wanted === "u64")))
    return holds(wanted.startsWith("i"), bitsOf(wanted), constant);
  return bitsOf(type) < bitsOf(wanted) && (type.startsWith("u") || (type[0] === "i" && wanted[0] === "i"));
}

/** The type in which an operator works on some values; undefined where C# has none. */
const promoted = (values: Value[]) =>
  (values.some(({ type }) => type.startsWith("f")) ? ["f32", "f64"] : INTEGERS).find((wanted) =>
    values.every((value) => widens(value, wanted)),
  );

/** The type of `?:`, which must be that of one branch. */
function either([a, b]: Value[]): string | undefined {
  if (!a || !b) return undefined;
  const plain = (value: Value) => ({ type: value.type });
  const takes = (to: Value, from: Value) => widens(from, to.type) && (to.isNullable || !from.isNullable);
  if (takes(a, plain(b)) && (a.isNullable || !b.isNullable)) return a.type;
  if (takes(b, plain(a)) && (b.isNullable || !a.isNullable)) return b.type;
  return takes(a, b) ? a.type : takes(b, a) ? b.type : undefined;
}

/** An expression's value, and the types to which its operands must be cast. */
export const analyse = remembered((translator, ast): Value & { casts?: (string | undefined)[] } => {
  const kind = classOf(ast);
  const declared = typeOf(translator, ast);
  const type = isDataType(declared, "BooleanType") ? "bool" : (numberType(declared) ?? "");
  const constant = constantOf(ast);
  const operands = operandsOf(ast).map((operand) => analyse(translator, operand));
  if (operands.length === 0) {
    if (constant !== undefined)
      return {
        type: INTEGERS.find((each) => holds(each[0] === "i", bitsOf(each), constant)) ?? "",
        constant,
      };
    if (LONG_BUILT_INS.has(builtInOf(translator, ast) ?? "")) return { type: "i64" };
    const member = type && memberOf(translator, ast);
    const isSwitch = member && isDataType(call(member, "dataType"), "SwitchType");
    return { type, isNullable: Boolean(member && !isSwitch && call<boolean>(member, "isNullable")) };
  }
  const isNullable = kind !== "Compare" && operands.some((operand) => operand.isNullable);
  if (operands.some((operand) => operand.type === "" || operand.type === "bool")) return { type, isNullable };
  const wide = operands.some((operand) => operand.type.startsWith("f")) ? "f64" : "i64";
  const widened = { type: kind === "Compare" ? type : wide, casts: [wide, wide] };
  if (kind === "Compare") return promoted(operands) ? { type } : widened;
  if (kind === "IfExp") return either(operands) ? { type: either(operands) ?? "", isNullable } : widened;
  const common = promoted(kind === "BinOp" && isShift(ast) ? operands.slice(0, 1) : operands);
  if (kind === "BinOp" && isShift(ast)) {
    const casts = operands[1] && widens(operands[1], "i32") ? [] : [undefined, "i32"];
    return { type: common ?? "", isNullable, constant, casts };
  }
  // `KaitaiStream.Mod` takes two `int` or two `long`.
  if (operatorOf(ast) === "Mod" && wide === "i64")
    return common === "i32" && !isNullable ? { type: "i32" } : widened;
  if (operatorOf(ast) === "Minus" && common?.startsWith("u"))
    return common === "u32" || constant !== undefined ? { type: "i64", isNullable, constant } : widened;
  return common ? { type: common, isNullable, constant } : widened;
});
