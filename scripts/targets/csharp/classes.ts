import { call, create, singleton, type Scala } from "../../compiler/bridge/scala.js";

export const COMPILER = "languages.CSharpCompiler";
export const TRANSLATOR = "translators.CSharpTranslator";
export const CLASSES = { compiler: COMPILER, translator: TRANSLATOR };

/** What C# calls one of the compiler's data types. */
export const nameOf = (type: Scala): string =>
  call<string>(singleton(COMPILER), "kaitaiType2NativeType", create("ImportList"), type);
