import { call, classOf, create, get, set, toArray, type Scala } from "../../compiler/bridge/scala.js";
import {
  CONVERSION,
  conversionOf,
  expect,
  translate,
  type Dialect,
} from "../../compiler/generate/conversions.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import {
  argumentsOf,
  bitsOf,
  constantOf,
  holds,
  numberType,
  typeOf,
} from "../../compiler/generate/typing.js";
import {
  fits,
  goType,
  isArithmetic,
  isNumeric,
  joinedOperands,
  nativeType,
  UNTYPED,
  wideType,
} from "./types.js";

const COMPILER = "languages.GoCompiler";
const TRANSLATOR = "translators.GoTranslator";

/**
 * Go converts no number by itself, and computes in the operands' type, where `byte << 8` is 0. Converting only
 * what it refuses would give wrong values, so a file with one such place is written again, all of it wide.
 */
let [isWide, needsWide] = [false, false];

const dialect: Dialect = {
  plan(translator, ast) {
    const isCompare = classOf(ast) === "Compare" && isNumeric(translator, get(ast, "left"));
    if (!isCompare && !isArithmetic(translator, ast)) return;
    const operands = joinedOperands(ast);
    const types = isCompare
      ? operands.map((operand) => goType(translator, operand, isWide))
      : [goType(translator, ast, isWide)];
    const type = types.find((each) => each !== UNTYPED);
    if (!type) return;
    const agree = () => operands.every((operand) => fits(translator, operand, type, isWide));
    const wanted = isCompare && !agree() ? wideType(translator, ast) : type;
    for (const operand of operands) expect(translator, operand, wanted);
  },
  convert(translator, ast, wanted) {
    if (fits(translator, ast, wanted, isWide)) return undefined;
    needsWide = true;
    const constant = constantOf(ast);
    // Go refuses to convert a constant that does not fit.
    if (constant === undefined || !/^u?int/.test(wanted)) return (code) => `${wanted}(${code})`;
    const bits = bitsOf(wanted);
    return () =>
      String(wanted.startsWith("u") ? BigInt.asUintN(bits, constant) : BigInt.asIntN(bits, constant));
  },
};

/** Whether the file is being written in wide types. */
export const isWidened = (): boolean => isWide;

/** Code as the translator passes it around, and back. */
export const text = (code: string): Scala => create("translators.ResultString", code);
export const codeOf = (translator: Scala, result: Scala): string =>
  call<string>(translator, "resToStr", result);

/** Converts between Go's number types wherever it would refuse the code. */
export function repairArithmetic(): void {
  patch<Scala[], Scala>("Main$", "compile", (_, original, ...args) => {
    [isWide, needsWide] = [false, false];
    const narrow = original(...args);
    isWide = needsWide;
    return isWide ? repaired(CONVERSION, original(...args)) : narrow;
  });
  patch<[Scala, number], Scala>(TRANSLATOR, "translateExpr", (self, original, ast, precedence) => {
    const convert = conversionOf(dialect, self, ast);
    const write = (outer: number) =>
      classOf(ast) === "IfExp" ? conditional(self, ast, () => original(ast, outer)) : original(ast, outer);
    return convert ? text(convert(codeOf(self, write(0)))) : write(precedence);
  });
  repairPlaces();
}

/** The compiler gives the variable of `?:` the type of the first branch. */
function conditional(translator: Scala, ast: Scala, original: () => Scala): Scala {
  const [ifTrue, ifFalse] = [get(ast, "ifTrue"), get(ast, "ifFalse")];
  const official = nativeType(typeOf(translator, ifTrue));
  if (!isWide) {
    const differs = !isNumeric(translator, ast) && official !== nativeType(typeOf(translator, ifFalse));
    needsWide ||= differs && !/^(kaitai\.Struct|interface\{\})$/.test(official);
    return original();
  }
  const out = get(translator, "out");
  const result = create("translators.ResultLocalVar", call(translator, "allocateLocalVar"));
  const name = codeOf(translator, result);
  const branch = (opening: string, value: Scala) => {
    call(out, "puts__T", opening);
    const level = get<number>(out, "indentLevel");
    set(out, "indentLevel", level + 1);
    call(out, "puts__T", `${name} = ${translate(translator, value)}`);
    set(out, "indentLevel", level);
  };
  call(out, "puts__T", `var ${name} ${goType(translator, ast, true)};`);
  branch(`if (${translate(translator, get(ast, "condition"))}) {`, ifTrue);
  branch("} else {", ifFalse);
  call(out, "puts__T", "}");
  return result;
}

function repairPlaces(): void {
  const needs = (translator: Scala, ast: Scala, type: Scala) => {
    if (numberType(type)) expect(translator, ast, nativeType(type));
  };
  patch<[Scala, string, Scala]>(COMPILER, "parseExpr", (self, original, type, io, endian) => {
    for (const [argument, param] of argumentsOf(type)) needs(get(self, "translator"), argument, param);
    return original(type, io, endian);
  });
  patch<[Scala, Scala, Scala], undefined>(
    COMPILER,
    "instanceCalculate",
    (self, original, id, type, value) => {
      if (!holds(true, 64, constantOf(value) ?? 0n)) needs(get(self, "translator"), value, type);
      original(id, type, value);
    },
  );
  patch<[Scala, Scala], Scala>(TRANSLATOR, "doArrayLiteral", (self, original, type, items) => {
    for (const item of toArray(items)) needs(self, item, type);
    return original(type, items);
  });
  patch<[Scala], Scala>(TRANSLATOR, "doByteArrayNonLiteral", (self, original, items) => {
    for (const item of toArray(items)) expect(self, item, "uint8");
    return original(items);
  });
  patch<[Scala, Scala, Scala, Scala], undefined>(
    COMPILER,
    "attrProcess",
    (self, original, process, ...rest) => {
      const [translator, key] = [
        get(self, "translator"),
        classOf(process) === "ProcessXor" && get(process, "key"),
      ];
      if (key && isNumeric(translator, key)) expect(translator, key, "uint8");
      original(process, ...rest);
    },
  );
}
