import { call, create, get, singleton, type Scala } from "../../compiler/bridge/scala.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import type { Classes } from "../../compiler/generate/numbers/index.js";
import { dialect } from "./dialect.js";

export const COMPILER = "languages.GoCompiler";
export const TRANSLATOR = "translators.GoTranslator";
export const READS = "languages.components.GoReads";

/** Code as the translator passes it around, and back. */
export const resultOf = (code: string): Scala => create("translators.ResultString", code);
export const codeOf = (translator: Scala, result: Scala): string =>
  call<string>(translator, "resToStr", result);

export const CLASSES: Classes = {
  compiler: COMPILER,
  translator: TRANSLATOR,
  results: { method: "translateExpr", toCode: codeOf, fromCode: resultOf },
};

/** A type of the compiler as Go writes it. */
export const nativeType = (type: Scala): string =>
  call<string>(singleton(COMPILER), "kaitaiType2NativeType", type);

/** The name of a new local variable. */
export const newVariable = (translator: Scala): string =>
  `tmp${call<number>(translator, "allocateLocalVar")}`;

/** Writes a call that also returns an error, and gives the variable with its value. */
export const checked = (translator: Scala, code: string): Scala => call(translator, "outVarCheckRes", code);

export const translatorOf = (compiler: Scala): Scala => get(compiler, "translator");

/** Code of one of the compiler's types as another, where both are numbers. */
export function asType(code: string, from: Scala, to: Scala): string {
  const [source, target] = [from, to].map(declaredOf).map((declared) => declared && dialect.types[declared]);
  if (!source || !target) return code;
  return dialect.convert({ code, type: source, range: source.isFloat ? undefined : source.range }, target);
}
