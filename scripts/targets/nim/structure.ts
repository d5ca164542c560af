import { classSpecOf, pathOf } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { ownerOf, typerOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { builtIn, COMPILER, moduleOf, specOf, specName, TRANSLATOR } from "./code.js";

const note = (message: string) => ({ kind: "code", message });
const TWICE = note("A field or a variable that the official code declares twice is declared once.");
const EMPTY = note("A procedure that reads nothing has a body.");
const ANCESTOR = note(
  "`_root`, `_parent` and the byte order are reached through a structure whose type is not known.",
);
const DEBUG = note("`ks-debug`, which Nim's code lacks, does not stop the compiler.");
const READ = note("`read` is called in a way that a field of that name does not hide.");

function hasFieldRead(path: string): boolean {
  const type = typerOf().definitions.types.get(path);
  return (
    type !== undefined && [...type.params, ...type.fields].some(({ id }) => id.replaceAll("_", "") === "read")
  );
}

/** Repairs declarations that Nim does not compile. */
export function repairStructure(): void {
  const declared = new Set<string>();
  patch<[Scala]>(COMPILER, "localTemporaryName", (_, original, id) => `${original(id)}Expr`);
  patch<[Scala, Scala], undefined>(COMPILER, "tryFinally", (_, __, ...steps) => {
    for (const step of repaired(DEBUG, steps)) call(step, "apply__O");
  });
  patch<[Scala], undefined>(COMPILER, "classHeader", (_, original, name) => {
    declared.clear();
    original(name);
  });
  // Each kind of case in a switch asks for its own field of raw bytes.
  patch<[Scala, Scala, boolean], undefined>(
    COMPILER,
    "attributeDeclaration",
    (self, original, id, ...rest) => {
      const name = call<string>(self, "idToStr", id);
      if (classOf(id) === "RawIdentifier" && declared.has(name)) return repaired(TWICE, undefined);
      declared.add(name);
      original(id, ...rest);
    },
  );
  patch<[Scala, string], undefined>(COMPILER, "handleAssignmentIterative", (self, original, id, code) => {
    if (classOf(id) !== "RawIdentifier" || classOf(get(id, "innerId")) !== "RawIdentifier")
      return original(id, code);
    emit(self, repaired(TWICE, `${call<string>(self, "privateMemberName", id)}.add(${code})`));
  });
  patch<[Scala, boolean], undefined>(COMPILER, "readHeader", (self, original, endian, isEmpty) => {
    original(endian, isEmpty);
    if (classOf(endian) === "Some" && ownerOf(self).fields.length === 0)
      emit(self, repaired(EMPTY, "discard"));
  });

  // Where a type has a field `read`, Nim takes `Type.read(…)` for a conversion to that field's type.
  patch<[Scala, ...unknown[]]>(COMPILER, "parseExpr", (_, original, type, ...rest) => {
    const [code, spec] = [original(type, ...rest), classSpecOf(type)];
    if (!spec || !hasFieldRead(unmarked(pathOf(spec)))) return code;
    return repaired(READ, code.replace(`${specName(spec)}.read(`, `read(${specName(spec)}, `));
  });
  patch<[Scala], undefined>(COMPILER, "fromFile", (self, original, names) => {
    if (!hasFieldRead(ownerOf(self).path)) return original(names);
    const name = repaired(READ, specName(get(get(self, "typeProvider"), "nowClass")));
    emit(self, `proc fromFile*(_: typedesc[${name}], filename: string): ${name} =`);
    emit(self, `  read(${name}, newKaitaiFileStream(filename), nil, nil)\n`);
  });

  patch<[Scala, string]>(TRANSLATOR, "anyField", (self, original, value, name) => {
    const spec = classSpecOf(call(self, "detectType", value));
    if (name === "_parent" && !spec) return repaired(ANCESTOR, `ksParentOf(${translate(self, value)})`);
    const root = name === "_root" && spec && specOf(unmarked(moduleOf(spec)));
    return root ? repaired(ANCESTOR, `${specName(root)}(${original(value, name)})`) : original(value, name);
  });
}

/** Each type declares `parent` and `isLe` for itself, so a `KaitaiStruct` must be asked for its type first. */
export function withAncestors(text: string): string {
  const types = [...text.matchAll(/^ {2}(\S+)\* = ref object of KaitaiStruct\n((?: {4}.*\n)*)/gm)];
  const lookUp = (name: string, field: string, result: string) =>
    [
      `proc ${name}(this: KaitaiStruct): ${result} =`,
      ...types
        .filter(([, , fields = ""]) => new RegExp(`^ {4}\`?${field}\`?\\*?:`, "m").test(fields))
        .map(([, type]) => `  if this of ${type}: return ${type}(this).${field}`),
      `  raise newException(KaitaiError, "the structure has no ${field}")\n\n`,
    ].join("\n");
  const inherited = text.replace(
    /^(proc read\*\(.* parent: KaitaiStruct\b.* =\n(?: {2}.*\n)*? {2}this\.isLe = )this\.parent\.isLe$/gm,
    "$1ksIsLe(parent)",
  );
  const procedures = [
    ...(inherited.includes("ksParentOf(") ? [lookUp("ksParentOf", "parent", "KaitaiStruct")] : []),
    ...(inherited === text ? [] : [lookUp("ksIsLe", "isLe", builtIn("bool"))]),
  ];
  return procedures.length === 0
    ? text
    : repaired(ANCESTOR, inherited.replace(/^(?=proc read\*)/m, procedures.join("")));
}
