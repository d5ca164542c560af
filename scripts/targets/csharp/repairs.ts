import { repairTexts } from "../../compiler/generate/text.js";
import { repairTypeNames } from "../../compiler/generate/type-names.js";
import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, show, toArray, toEntries, type Scala } from "../../compiler/bridge/scala.js";
import {
  CONVERSION,
  expect,
  repairConversions,
  translate,
  TRANSLATE,
  type Dialect,
} from "../../compiler/generate/conversions.js";
import { patch, patchTrait, repaired, type Repairs } from "../../compiler/generate/session.js";
import {
  argumentsOf,
  bitsOf,
  constantOf,
  holds,
  numberType,
  operandsOf,
  operatorOf,
  typeOf,
} from "../../compiler/generate/typing.js";
import { analyse, widens } from "./types.js";

const COMPILER = "languages.CSharpCompiler";
const TRANSLATOR = "translators.CSharpTranslator";
const LONG_ENUM = { kind: "enum", message: "An enum whose values do not fit an `int` is based on `long`." };

const KEYWORDS = new Map(Object.entries({
  i8: "sbyte", u8: "byte", i16: "short", u16: "ushort", i32: "int", u32: "uint", i64: "long", u64: "ulong",
  f32: "float", f64: "double", bool: "bool",
})); // prettier-ignore

const cast = (type: string) => (code: string) => `((${KEYWORDS.get(type) ?? type}) (${code}))`;

const isSum = (ast: Scala) =>
  classOf(ast) === "BinOp" && /Add|Sub/.test(operatorOf(ast)) && classOf(get(ast, "left")) !== "BinOp";

const dialect: Dialect = {
  plan(translator, ast) {
    if (classOf(ast) === "BoolOp")
      for (const value of toArray(get(ast, "values"))) expect(translator, value, "bool");
    const operands = operandsOf(ast);
    const casts = operands.length > 0 ? analyse(translator, ast).casts : undefined;
    operands.forEach((operand, index) => {
      const wanted = casts?.[index];
      // The branches of `?:` are cast even where they would widen.
      if (wanted) expect(translator, operand, classOf(ast) === "IfExp" ? `exactly ${wanted}` : wanted);
    });
  },
  convert(translator, ast, place) {
    if (place === "parentheses") return (code) => `(${code})`;
    const wanted = place.replace("exactly ", "");
    const value = analyse(translator, ast);
    if (!value.isNullable && (wanted === place ? widens(value, wanted) : value.type === wanted))
      return undefined;
    return cast(wanted);
  },
};

/** C# mixes neither `ulong` with signed numbers nor optional values with plain ones. */
function install(): void {
  repairTexts(COMPILER);
  repairTypeNames();
  repairConversions(TRANSLATOR, dialect);
  const needs = (
    owner: string,
    method: string,
    places: (translator: Scala, ...args: Scala[]) => [Scala, string | undefined][],
  ) =>
    patch<Scala[], unknown>(owner, method, (self, original, ...args) => {
      const translator = owner === TRANSLATOR ? self : get(self, "translator");
      for (const [ast, type] of places(translator, ...args)) if (type) expect(translator, ast, type);
      return original(...args);
    });
  const nth =
    (index: number, type: string) =>
    (_: Scala, ...args: Scala[]) =>
      args.slice(index, index + 1).map((ast): [Scala, string] => [ast, type]);

  needs(COMPILER, "seek", nth(1, "i64"));
  needs(COMPILER, "condIfHeader", nth(0, "bool"));
  needs(COMPILER, "condRepeatUntilFooter", nth(3, "bool"));
  needs(TRANSLATOR, "doIfExp", nth(0, "bool"));
  needs(TRANSLATOR, "doByteArrayNonLiteral", (_, items) => toArray(items).map((item) => [item, "u8"]));
  needs(TRANSLATOR, "arraySubscript", (translator, list, index) => [
    [index, isDataType(typeOf(translator, list), "ArrayType") ? "i32" : undefined],
  ]);
  needs(COMPILER, "condRepeatExprHeader", (translator, _id, _io, _type, count) => [
    [count, analyse(translator, count).type === "u64" ? "i64" : undefined],
  ]);
  needs(COMPILER, "attrProcess", (translator, process) => {
    const key = /Xor|Rotate/.test(classOf(process)) ? get(process, "key") : undefined;
    return key && analyse(translator, key).type ? [[key, "i32"]] : [];
  });
  needs(COMPILER, "parseExpr", (translator, type) => {
    if (!isDataType(type, "BytesLimitType"))
      return argumentsOf(type).map(([argument, param]) => [
        argument,
        isDataType(param, "BooleanType") ? "bool" : numberType(param),
      ]);
    // `ReadBytes` takes a `ulong` too.
    const size = get(type, "size");
    return [[size, analyse(translator, size).type === "u64" ? "u64" : "i64"]];
  });

  repairSwitchesAndValues();
  repairEnums();
}

function repairSwitchesAndValues(): void {
  // A label must fit the type of the value that is switched on.
  patchTrait<[Scala, Scala, Scala, ...unknown[]], undefined>(
    "languages.components.SwitchIfOps",
    "switchCases",
    (self, original, id, on, cases, ...rest) => {
      const translator = get(self, "translator");
      const type = analyse(translator, on).type;
      const isOutOfRange = ([label]: [Scala, Scala]) =>
        !holds(type.startsWith("i"), bitsOf(type), constantOf(label) ?? 0n);
      if (/^[iu]/.test(type) && toEntries<Scala>(cases).some(isOutOfRange))
        expect(translator, on, "exactly i64");
      original(id, on, cases, ...rest);
    },
  );
  // A switch between number types stores them in one that may not hold them all.
  patch<[Scala, Scala, ...unknown[]]>(COMPILER, "parseExpr", (_, original, type, stored, ...rest) => {
    const [code, read, wanted] = [original(type, stored, ...rest), numberType(type), numberType(stored)];
    return !read || !wanted || widens({ type: read }, wanted)
      ? code
      : repaired(CONVERSION, cast(wanted)(code));
  });
  // A value instance is cast to its type, and C# checks the cast of a constant.
  patch<[Scala, Scala, Scala], undefined>(
    COMPILER,
    "instanceCalculate",
    (self, original, id, type, value) => {
      if (numberType(type) !== "i32" || holds(true, 32, constantOf(value) ?? 0n))
        return original(id, type, value);
      const code = `unchecked((int) (${translate(get(self, "translator"), value)}))`;
      call(self, "handleAssignmentSimple", id, repaired(CONVERSION, code));
    },
  );
}

function repairEnums(): void {
  // A cast binds more tightly than an operator, and an enum takes only `+` and `-`.
  patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (self, original, ast, precedence) => {
    const value = classOf(ast) === "EnumById" ? get(ast, "id") : undefined;
    if (value && /BinOp|UnaryOp/.test(classOf(value)) && !isSum(value)) expect(self, value, "parentheses");
    return original(ast, precedence);
  });
  patch<[string, string, Scala], undefined>(
    COMPILER,
    "enumDeclaration__T__T",
    (_self, original, owner, name, members) => {
      const values = toArray(members).map((pair) => BigInt(show(call(pair, "_1__O"))));
      const isLong = values.some((value) => !holds(true, 32, value));
      // The compiler writes the name after `public enum`, and nowhere else.
      original(owner, isLong ? repaired(LONG_ENUM, `${name} : long`) : name, members);
    },
  );
}

export const repairs: Repairs = { install };
