import { call, classOf, singleton, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { expect, repairConversions, type Dialect } from "../../compiler/generate/conversions.js";
import { patch } from "../../compiler/generate/session.js";
import {
  builtInOf,
  constantOf,
  holds,
  bitsOf,
  memberOf,
  numberType,
  operandsOf,
  operatorOf,
  remembered,
  typeOf,
} from "../../compiler/generate/typing.js";
import { isNumberSwitch } from "./members.js";

const TRANSLATOR = "translators.RustTranslator";

/** The types of literals, which take that of their place. */
const [INTEGER, FLOAT] = ["{integer}", "{float}"];

/** The type that Rust finds in an expression; undefined where it is no number. */
const rustType = remembered((translator, ast): string | undefined => {
  const declared = numberType(typeOf(translator, ast));
  const [kind, operands] = [classOf(ast), operandsOf(ast)];
  const [left, right] = operands;
  if (!declared) return undefined;
  if (kind === "FloatNum") return FLOAT;
  if (!left) {
    if (
      constantOf(ast) !== undefined ||
      (kind === "Name" && !memberOf(translator, ast) && declared === "i32")
    )
      return INTEGER;
    const builtIn = builtInOf(translator, ast) ?? "";
    const member = memberOf(translator, ast);
    if (/\.(size|pos|length)$/.test(builtIn) || (member && isNumberSwitch(translator, member)))
      return "usize";
    return builtIn === "enum.to_i" ? "i64" : declared;
  }
  if (kind === "BinOp" && right) return operationType(translator, ast, left, right);
  const types = operands.map((operand) => rustType(translator, operand));
  return castOf(translator, ast) ?? types.find((type) => !type?.startsWith("{")) ?? types[0];
});

function operationType(translator: Scala, ast: Scala, left: Scala, right: Scala): string | undefined {
  const types = [typeOf(translator, left), typeOf(translator, right)];
  const isSigned = types.every((type) => call<boolean>(translator, "isSignedIntType", type));
  if (isSigned && operatorOf(ast) === "Mod") return "i64";
  const areDigits = [left, right].every(
    (side) => operandsOf(side).length === 0 && constantOf(side) !== undefined,
  );
  if (areDigits && call<boolean>(types[0] as Scala, "equals", types[1]) && operatorOf(ast) !== "RShift")
    return INTEGER;
  return numberType(
    call(
      singleton("translators.TypeDetector"),
      "combineTypes__Lio_kaitai_struct_datatype_DataType",
      ...types,
    ),
  );
}

function fits(translator: Scala, ast: Scala, wanted: string): boolean {
  const type = rustType(translator, ast);
  if (type === FLOAT) return wanted === FLOAT || wanted.startsWith("f");
  if (type !== INTEGER) return type === wanted;
  if (classOf(ast) === "IfExp") return operandsOf(ast).every((branch) => fits(translator, branch, wanted));
  return (
    wanted === INTEGER ||
    (/^[iu]/.test(wanted) && holds(wanted.startsWith("i"), bitsOf(wanted), constantOf(ast) ?? 0n))
  );
}

/** The type to which the operands of an expression must be cast, where Rust would refuse them as they are. */
function castOf(translator: Scala, ast: Scala): string | undefined {
  const [kind, operands] = [classOf(ast), operandsOf(ast)];
  const types = kind === "BinOp" ? [] : operands.map((operand) => rustType(translator, operand));
  if (types.length === 0 || types.includes(undefined)) return undefined;
  if (kind === "UnaryOp") return operatorOf(ast) === "Minus" && types[0]?.startsWith("u") ? "i64" : undefined;
  const [left, right] = operands.map((operand) => typeOf(translator, operand));
  // The compiler casts both sides of a comparison itself, unless it takes them for the same type.
  if (kind === "Compare" && left && !call<boolean>(left, "equals", right)) return undefined;
  const type = types.find((each) => !each?.startsWith("{")) ?? types[0] ?? "";
  if (operands.every((operand) => fits(translator, operand, type))) return undefined;
  return types.some((each) => each === FLOAT || each?.startsWith("f")) ? "f64" : "i64";
}

const dialect: Dialect = {
  plan(translator, ast) {
    const type = castOf(translator, ast);
    if (type) for (const operand of operandsOf(ast)) expect(translator, operand, type);
  },
  convert: (translator, ast, wanted) =>
    fits(translator, ast, wanted) ? undefined : (code) => `(${code} as ${wanted})`,
};

/** Rust mixes no number types, and negates no unsigned one. */
export function repairNumbers(): void {
  repairConversions(TRANSLATOR, dialect);
  patch<[Scala]>(TRANSLATOR, "doByteArrayNonLiteral", (self, original, items) => {
    for (const item of toArray(items)) expect(self, item, "u8");
    return original(items);
  });
}
