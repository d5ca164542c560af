// What the official compiler leaves out of Perl altogether.
import { classSpecOf, pathOf } from "../../compiler/bridge/data-types.js";
import {
  call,
  classOf,
  get,
  getOptional,
  singleton,
  toArray,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { memberOf, ownerOf, typerOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { upperCamel } from "../../model/naming.js";

export const COMPILER = "languages.PerlCompiler";

const note = (message: string) => ({ kind: "code", message });
const PARAMS = note("A type gets its params, after its stream, parent and root.");
const VALID = note("`contents` and `valid` are checked.");
const ROUTINE = note("A custom `process` routine is loaded and called.");
const ZLIB = note("Data that `zlib` cannot unpack is an error, where Perl would give `undef`.");

/** An expression as a compiler's translator writes it. */
export const codeOf = (compiler: Scala, ast: Scala): string => translate(get(compiler, "translator"), ast);

function inheritsEndian(type: Scala): boolean {
  const spec = classSpecOf(type);
  const endian = spec && getOptional(get(spec, "meta"), "endian");
  return endian !== undefined && classOf(endian) === "InheritedEndian";
}

/** Params come last, so that a call that was written for the official constructor means the same. */
function addParams(): void {
  patch<[Scala, Scala, Scala, boolean, Scala], undefined>(
    COMPILER,
    "classConstructorHeader",
    (self, original, name, parent, root, isHybrid, list) => {
      original(name, parent, root, isHybrid, list);
      const params = toArray(list).map((param, index) => {
        const member = call<string>(self, "privateMemberName", get(param, "id"));
        return `${member} = $_[${index + (isHybrid ? 5 : 4)}];`;
      });
      if (params.length > 0) emit(self, repaired(PARAMS, params.join("\n")));
    },
  );
  patch<[Scala, Scala, string, Scala]>(
    COMPILER,
    "parseExpr",
    (self, original, type, assigned, io, endian) => {
      const code = original(type, assigned, io, endian);
      const args = classSpecOf(type) ? toArray(get(type, "args")).map((ast) => codeOf(self, ast)) : [];
      if (args.length === 0) return code;
      // A type of another spec is given only its stream.
      const skipped = code.endsWith(`->new(${io})`) ? ", undef".repeat(inheritsEndian(type) ? 3 : 2) : "";
      return repaired(PARAMS, `${code.slice(0, -1)}${skipped}, ${args.join(", ")})`);
    },
  );
}

function addChecks(): void {
  const check = (compiler: Scala, attr: Scala, condition: string, error: Scala) => {
    const field = `${ownerOf(compiler).path}.${memberOf(compiler, call(attr, "id"))?.field.id}`;
    const message = `'${classOf(error)}: ${field} is not valid, before byte ' . $self->{_io}->pos()`;
    emit(compiler, repaired(VALID, `unless (${condition.trim()}) {\n    die ${message};\n}`));
  };
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "attrValidateExpr", (self, _, attr, condition, error) => {
    check(self, attr, codeOf(self, condition), error);
  });
  patch<[Scala, Scala, Scala, Scala], undefined>(
    COMPILER,
    "attrValidateInEnum",
    (self, _, attr, type, value, error) => {
      const path = unmarked(pathOf(get(get(type, "enumSpec"), "value")));
      const numbers =
        typerOf()
          .definitions.enums.get(path)
          ?.members.map((member) => member.value) ?? [];
      check(self, attr, `grep { $_ == ${codeOf(self, value)} } (${numbers.join(", ")})`, error);
    },
  );
}

function addRoutines(): void {
  patch<[Scala, Scala, Scala, Scala], undefined>(
    COMPILER,
    "attrProcess",
    (self, original, process, source, target, repeat) => {
      const kind = classOf(process);
      if (kind !== "ProcessCustom" && kind !== "ProcessZlib")
        return original(process, source, target, repeat);
      const bytes = call<string>(self, "getRawIdExpr", source, repeat);
      const routine = kind === "ProcessZlib" ? repaired(ZLIB, "_inflate") : customRoutine(self, process);
      const suffix = { NoRepeat: "Simple", RepeatUntil: "RepeatUntil" }[classOf(repeat)] ?? "RepeatEos";
      call(self, `handleAssignment${suffix}`, target, `${routine}(${bytes})`, false);
    },
  );
}

function customRoutine(compiler: Scala, process: Scala): string {
  const name = toArray<string>(get(process, "name")).map(upperCamel).join("::");
  const args = toArray(get(process, "args")).map((ast) => codeOf(compiler, ast));
  call(singleton("Utils"), "addUniqueAttr", get(get(compiler, "importList"), "list"), name);
  return repaired(ROUTINE, `${name}->new(${args.join(", ")})->decode`);
}

/** Adds params, `contents`, `valid` and custom `process` routines. */
export function addFeatures(): void {
  addParams();
  addChecks();
  addRoutines();
}
