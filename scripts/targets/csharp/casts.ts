import { argumentsOf, casesOf, isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { isOptional } from "../../compiler/generate/absence.js";
import { patchExpressions, Places, type Writing } from "../../compiler/generate/expressions.js";
import type { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { operatorOf } from "../../model/typing/typed.js";
import { isNumber } from "../../model/typing/value-type.js";
import { COMPILER, nameOf, TRANSLATOR } from "./classes.js";

const CAST = {
  kind: "conversion",
  message: "A list, a structure or a boxed number gets the type that its place needs.",
};

const PARENT = { kind: "code", message: "The parent of a structure of any type is looked up by a helper." };

const typeOf = (translator: Scala, ast: Scala) => call(translator, "detectType", ast);
const itemOf = (type: Scala) => (isDataType(type, "ArrayType") ? get(type, "elType") : undefined);
const lastName = (type: Scala) => nameOf(type).replace(/\w+\./g, "");

/** The type of each item of a list, as its code has it: a literal may have been given a larger one. */
function itemName(code: string, type: Scala): string | undefined {
  const item = itemOf(type);
  return item && (/^new List<(\w+)> \{[^{}]*\}$/.exec(code)?.[1] ?? lastName(item));
}

/** A list does not convert to one of other items, and the branches of `?:` need one type. */
function fitted(code: string, from: Scala, to: Scala): string {
  const item = itemOf(to);
  if (!item || !itemOf(from) || itemName(code, from) === lastName(item)) return code;
  return repaired(CAST, `${code}.ConvertAll(item => (${nameOf(item)}) item)`);
}

function write(places: Places<Scala>, { translator, ast, typed, official, operand }: Writing) {
  const [operator, [first, second, third]] = [operatorOf(typed), typed.operands];
  if (operator === "?:" && second && third && typed.type.kind === "array") {
    const type = places.of(ast) ?? typeOf(translator, ast);
    return places.during(
      [second, third].map(({ expression }) => [syntaxOf(expression), type]),
      official,
    );
  }
  if (
    operator === "?:" &&
    typed.type.kind === "struct" &&
    second?.type.kind === "user" &&
    third?.type.kind === "user"
  )
    return repaired(CAST, `(${operand(0)} ? (KaitaiStruct) ${operand(1)} : ${operand(2)})`);
  if (operator === "as" && first?.type.kind === "any" && isNumber(typed.type)) {
    // A boxed number comes out only as its own type.
    const [raw, name] = [
      call(translator, "detectTypeRaw", get(ast, "value")),
      nameOf(typeOf(translator, ast)),
    ];
    const isOther = (type: Scala) => isDataType(type, "NumericType") && nameOf(type) !== name;
    if (isDataType(raw, "SwitchType") && !casesOf(raw).some(isOther)) return undefined;
    return repaired(
      CAST,
      `((${name}) System.Convert.To${typed.type.kind === "int" ? "Decimal" : "Double"}(${operand(0)}))`,
    );
  }
  if (
    typed.expression.kind === "attribute" &&
    typed.expression.name === "_parent" &&
    first?.type.kind === "struct"
  )
    return repaired(PARENT, `Ksy_Parent(${operand(0)})`);
  const isLifted = typed.type.kind === "enum" && (typed.mayBeAbsent ?? isOptional(typed.member));
  if (isLifted && places.of(ast)) return repaired(CAST, `${official()}.Value`);
  if (typed.type.kind !== "array") return undefined;
  if (operator === "as" && first?.type.kind === "array" && first.expression.kind !== "list") {
    const type = places.of(ast) ?? typeOf(translator, ast);
    const code = fitted(operand(0), typeOf(translator, get(ast, "value")), type);
    return code === operand(0) && !places.of(ast)
      ? undefined
      : repaired({ ...CAST, isTentative: true }, code);
  }
  const to = places.of(ast);
  return to && fitted(official(), typeOf(translator, ast), to);
}

/** Converts what is no plain number. */
export function repairCasts(numbers: NumberWriter): void {
  const places = new Places<Scala>();
  patchExpressions(numbers, TRANSLATOR, (writing) => write(places, writing));
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "instanceCalculate", (_, original, id, type, value) =>
    places.during(itemOf(type) ? [[value, type]] : [], () => original(id, type, value)),
  );
  patch<[Scala, Scala]>(TRANSLATOR, "doArrayLiteral", (_, original, type, items) =>
    places.during(
      toArray(items).map((item) => [item, type]),
      () => original(type, items),
    ),
  );
  patch<[Scala, Scala, ...unknown[]]>(COMPILER, "parseExpr", (_, original, type, stored, ...rest) => {
    const code = places.during(argumentsOf(type), () => original(type, stored, ...rest));
    // A bit field is read as a `ulong`, whatever else its switch may hold.
    const needsCast =
      classOf(type) === "BitsType" && isDataType(stored, "IntType") && nameOf(stored) !== "ulong";
    return needsCast ? repaired(CAST, `(${nameOf(stored)}) ${code}`) : code;
  });
}
