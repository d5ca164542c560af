import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, create, get, singleton, type Scala } from "../../compiler/bridge/scala.js";
import { runtimeConfig } from "../../compiler/bridge/settings.js";
import { emit } from "../../compiler/generate/output.js";
import { currentJob } from "../../compiler/generate/session.js";
import { memoize } from "../../memoize.js";

export const COMPILER = "languages.CppCompiler";
export const TRANSLATOR = "translators.CppTranslator";
export const CLASSES = { compiler: COMPILER, translator: TRANSLATOR };

export const isCpp11 = (): boolean => currentJob().target.compiler.cpp11 ?? false;

/** Writes lines to the source file. */
export const write = (compiler: Scala, lines: string): undefined => void emit(compiler, lines, "outSrc");

const configOf = memoize(() => get(runtimeConfig({ cpp11: isCpp11() }), "cppConfig"));

/** The full name of a data type in C++. */
export function nameOf(type: Scala): string {
  const config = configOf(currentJob().target.id);
  const includes = create("languages.components.CppImportList");
  return call<string>(singleton(COMPILER), "kaitaiType2NativeType", config, includes, type, true);
}

/** Whether a value of this type is a `unique_ptr`. */
export const isOwning = (type: Scala): boolean =>
  isDataType(type, "ComplexDataType") && nameOf(type).startsWith("std::unique_ptr<");

/** The same type, with a plain pointer for a `unique_ptr`. */
export const borrowed = (type: Scala): Scala => call(type, "asNonOwning__Z", false);

export const typeOf = (translator: Scala, ast: Scala): Scala => call(translator, "detectType", ast);

/** The type of the member that holds a switch, which leaves out the bytes of its default case. */
export const storedAs = (type: Scala): Scala =>
  isDataType(type, "SwitchType") ? call(singleton(COMPILER), "combineSwitchType", type) : type;

/** An identifier as it stands after `m_`. */
export const idOf = (id: Scala): string => call<string>(singleton(COMPILER), "idToStr", id);

/** The code of another accessor of the member that `code` reads: `_raw_` makes `a()->_raw_b()` of `a()->b()`. */
export const accessor = (prefix: string, code: string): string => code.replace(/[\w!]+\(\)$/, `${prefix}$&`);
