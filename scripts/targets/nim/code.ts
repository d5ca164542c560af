import { call, get, singleton, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { currentJob } from "../../compiler/generate/session.js";

export const COMPILER = "languages.NimCompiler";
export const TRANSLATOR = "translators.NimTranslator";
export const CLASS_COMPILER = "NimClassCompiler";

/** What generated code calls one of the compiler's data types. */
export const typeName = (type: Scala): string => call<string>(singleton(COMPILER), "ksToNim", type);

/** What generated code calls the definition of a type or an enum. */
export const specName = (spec: Scala): string =>
  call<string>(singleton(COMPILER), "namespaced", get(spec, "name"));

/** The compiler's definition of a format that is being generated. */
export const specOf = (format: string): Scala =>
  currentJob().compiled.specs.find(({ id }) => id === format)?.classSpec as Scala;

/** The module that holds the definition of a type or an enum. */
export const moduleOf = (spec: Scala): string => toArray<string>(get(spec, "name"))[0] ?? "";

/** Adds an import to the file that a compiler or a translator is writing. */
export function addImport(writer: Scala, module: string): void {
  call(singleton("Utils"), "addUniqueAttr", get(get(writer, "importList"), "list"), module);
}

/** A name of Nim's own that a repair brings in. It must not rename an id that the official code leaves alone. */
export const builtIn = (name: string): string => `\0${name}`;

/** Writes each `builtIn` name, with its module where the spec hides it. */
export const spellBuiltIns = (text: string, hidden: ReadonlySet<string>): string =>
  text.replace(/\0(\w+)/g, (_, name: string) => (hidden.has(name) ? `system.${name}` : name));
