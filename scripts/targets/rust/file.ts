import { call, get, singleton, type Scala } from "../../compiler/bridge/scala.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { COMPILER } from "./classes.js";

const IMPORT = {
  kind: "imports",
  message: "A type or enum of another spec is imported wherever it is named.",
};

/** What is known of the file that is being written. */
interface File {
  /** Its top-level type, as the compiler names it. */
  module: string;
  imports: Set<string>;
  demands: Set<unknown>;
}

let file: File = { module: "", imports: new Set(), demands: new Set() };

export const isOwnModule = (module: string): boolean => module === file.module;

/** The name of a type or an enum, which the file then imports if it must. */
export function imported(module: string, name: string): string {
  if (!isOwnModule(module)) file.imports.add(`use super::${module}::${name};\n`);
  return name;
}

/** Says that an expression needs something which other parts of the file must provide. */
export function demand(what: unknown): void {
  file.demands.add(what);
}

export const isDemanded = (what: unknown): boolean => file.demands.has(what);

const names = () => singleton(COMPILER);

/** `self_rc` while a type's fields are read, and `self` in its instances. */
export const selfName = (): string => call<string>(names(), "self_name");

export const idText = (id: Scala): string => call<string>(names(), "idToStr", id);

/** Writes a file again where its expressions have demanded something, so that no other file has that code. */
export function followFiles(): void {
  patch<[Scala, Scala, ...unknown[]], Scala>("Main$", "compile", (_, original, specs, spec, ...rest) => {
    const module = call<string>(get(spec, "name"), "head__O");
    file = { module, imports: new Set(), demands: new Set() };
    for (;;) {
      const { size } = file.demands;
      const result = original(specs, spec, ...rest);
      if (file.demands.size === size) return result;
    }
  });
  patch<[Scala]>(COMPILER, "outImports", (_, original, spec) => {
    const official = original(spec);
    const missing = [...file.imports].filter((line) => !official.includes(line));
    return missing.length > 0 ? repaired(IMPORT, official + missing.join("")) : official;
  });
}
