import { call, get, singleton, type Scala } from "../../compiler/bridge/scala.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import { TYPES } from "./numbers.js";
import { convert } from "./operations.js";

export const COMPILER = "languages.JavaCompiler";
export const TRANSLATOR = "translators.JavaTranslator";

export const translatorOf = (compiler: Scala): Scala => get(compiler, "translator");

/** The name of a member's field and accessor. */
export const nameOf = (id: Scala): string => call<string>(singleton(COMPILER), "idToStr", id);

/** One of the compiler's types as the class that holds it. `writer` is a compiler or a translator. */
export function classNameOf(writer: Scala, type: Scala): string {
  const [imports, config] = [get(writer, "importList"), get(writer, "config")];
  return call<string>(singleton(COMPILER), "kaitaiType2JavaTypeBoxed", type, imports, config);
}

/** Code of one of the compiler's types as another, where both are numbers. It must not narrow an object. */
export function asType(code: string, from: Scala, to: Scala): string {
  const [source, target] = [from, to].map(declaredOf).map((declared) => declared && TYPES[declared]);
  if (!source || !target) return code;
  return convert({ code, type: source, range: source.isFloat ? undefined : source.range }, target);
}
