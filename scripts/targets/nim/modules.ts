import { classSpecOf, isDataType } from "../../compiler/bridge/data-types.js";
import { call, get, getOptional, set, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { ownerOf, typedOf } from "../../compiler/generate/model.js";
import { TRANSLATE } from "../../compiler/generate/numbers/writer.js";
import { currentJob, patch, repaired } from "../../compiler/generate/session.js";
import { formatOf, type Format } from "../../model/format.js";
import { addImport, CLASS_COMPILER, COMPILER, moduleOf, specOf, TRANSLATOR } from "./code.js";

const CYCLE = {
  kind: "import",
  message:
    "Specs that import each other share one module, which the others export: Nim's types cannot do otherwise.",
};
const IMPORT = {
  kind: "import",
  message: "A module is imported where its types or instances are reached through another.",
  isTentative: true as const,
};

/** A format and all that it imports, at any depth. */
export function reachedFrom(id: string): Format[] {
  const { formats } = currentJob().compiled;
  const ids = new Set([id]);
  for (const each of ids)
    formats.find((format) => format.id === each)?.imports.forEach((next) => ids.add(next));
  return formats.filter((format) => ids.has(format.id));
}

/** The formats whose code shares a module with this one's. The first gives the module its name. */
export const formatsInModule = (id: string): Format[] =>
  reachedFrom(id)
    .filter((other) => reachedFrom(other.id).some((format) => format.id === id))
    .sort((a, b) => (a.id < b.id ? -1 : 1));

/** The module of the type at `path`, where that is not the one being written. */
export function foreignModule(writer: Scala, path: string): string | undefined {
  const [own, other] = [formatOf(ownerOf(writer).path), formatOf(path)];
  const isOwn = own === other || formatsInModule(own).some(({ id }) => id === other);
  return isOwn || !specOf(other) ? undefined : moduleOf(specOf(other));
}

/** All of a format's file, where its code is in the module of another. */
export function forwardingModule({ id }: Format): string | undefined {
  const [first] = formatsInModule(id);
  if (!first || first.id === id) return undefined;
  const module = moduleOf(specOf(first.id));
  return repaired(
    CYCLE,
    `# The specs import each other, so their code is in one module.\nimport ${module}\nexport ${module}\n`,
  );
}

/** Writes specs that import each other into one module, and imports all that a module names. */
export function repairModules(): void {
  let writing: { compiler: Scala; top: Scala; ids: string[] };
  const use = (spec: Scala | undefined) => {
    if (spec && !writing.ids.includes(unmarked(moduleOf(spec))))
      addImport(writing.compiler, repaired(IMPORT, moduleOf(spec)));
  };

  patch<[], Scala>(CLASS_COMPILER, "compile", (self, original) => {
    const top = call(self, "topClass");
    const ids = formatsInModule(unmarked(moduleOf(top))).map(({ id }) => id);
    writing = { compiler: get(self, "nimlang"), top, ids };
    return original();
  });
  for (const step of ["ExternalTypes", "Types", "ReadsForward", "InstancesForward", "Procs"])
    patch<[Scala], undefined>(CLASS_COMPILER, `compile${step}`, (self, original, spec) => {
      if (spec !== writing.top || writing.ids.length === 1) return original(spec);
      for (const top of repaired(CYCLE, writing.ids).map(specOf)) {
        set(get(self, "provider"), "topClass", top);
        original(top);
      }
    });
  patch<[Scala], undefined>(COMPILER, "externalTypeDeclaration", (_, original, type) => {
    if (!writing.ids.includes(unmarked(toArray<string>(call(type, "name"))[0] ?? ""))) original(type);
  });

  patch<[Scala]>(`${COMPILER}$`, "ksToNim", (_, original, type) => {
    use(isDataType(type, "EnumType") ? getOptional(type, "enumSpec") : classSpecOf(type));
    return original(type);
  });
  for (const method of ["doEnumById", "doEnumByLabel"])
    patch<[Scala, string]>(TRANSLATOR, method, (_, original, spec, code) => {
      use(spec);
      return original(spec, code);
    });
  patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (self, original, ast, precedence) => {
    const { member } = typedOf(self, ast);
    if (member?.role === "instance") use(specOf(formatOf(member.owner.path)));
    return original(ast, precedence);
  });
}
