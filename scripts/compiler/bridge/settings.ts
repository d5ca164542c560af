import type { CompilerSettings } from "../../model/target.js";
import { create, get, call, singleton, toList, type Scala } from "./scala.js";

/** The compiler's `RuntimeConfig`, with the values that its command line would set. */
export function runtimeConfig(settings: Omit<CompilerSettings, "language"> = {}): Scala {
  const { readWrite = false, cpp11 = false, debug = false } = settings;
  const pointers = singleton(`CppRuntimeConfig$${cpp11 ? "UniqueAndRawPointers" : "RawPointers"}`);
  const stream = "io.kaitai.struct.ByteBufferKaitaiStream";
  const inConstructorOrder = {
    autoRead: !readWrite && !debug,
    readStoresPos: debug,
    opaqueTypes: false,
    zeroCopySubstream: !readWrite,
    readWrite,
    cppConfig: create("CppRuntimeConfig", toList([]), cpp11, cpp11, cpp11, pointers),
    goPackage: "",
    java: create("JavaRuntimeConfig", "", stream, "java.nio.BufferUnderflowException"),
    dotNetNamespace: "Kaitai",
    phpNamespace: "",
    pythonPackage: "",
    nimModule: "kaitai_struct_nim_runtime",
    nimOpaque: "",
  };
  return create("RuntimeConfig", ...Object.values(inConstructorOrder));
}

/** The compiler's back end of a name such as `cpp_stl`. */
export function languageCompiler(language: string): Scala {
  const byName = get(singleton("languages.components.LanguageCompilerStatic"), "NAME_TO_CLASS");
  return call(byName, "apply__O__O", language);
}
