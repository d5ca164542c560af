import { isDataType } from "../bridge/data-types.js";
import { call, create, get, toArray, type Scala } from "../bridge/scala.js";
import { patch, repaired } from "./session.js";

const ENUM_IMPORT = {
  kind: "imports",
  message: "A spec is loaded where only an expression uses one of its enums.",
};

function load(compiler: Scala, spec: Scala): void {
  const count = () => toArray(get(get(compiler, "importList"), "list")).length;
  const before = count();
  call(compiler, "externalTypeDeclaration", create("ExternalEnum", spec));
  if (count() > before) repaired(ENUM_IMPORT, undefined);
}

/**
 * The compiler loads only the specs whose types and enums fields read. This adds the spec of each enum that a
 * translator's `methods` are given as their first argument, by its definition or as a data type.
 */
export function repairEnumImports(compiler: string, translator: string, methods: string[]): void {
  let writing: Scala | undefined;
  patch<[string], undefined>(compiler, "fileHeader", (self, original, name) => {
    writing = self;
    original(name);
  });
  for (const method of methods)
    patch<[Scala, string]>(translator, method, (self, original, subject, value) => {
      const spec = isDataType(subject, "EnumType") ? get(get(subject, "enumSpec"), "value") : subject;
      const isImported = call<boolean>(spec, "isExternal", get(get(self, "provider"), "nowClass"));
      if (writing && isImported) load(writing, spec);
      return original(subject, value);
    });
}
