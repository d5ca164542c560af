import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { parseExpression } from "../../compiler/bridge/syntax.js";
import { formatOf } from "../../model/format.js";
import { upperCamel } from "../../model/naming.js";
import type { Parser } from "../../model/parser.js";
import type { Target } from "../../model/target.js";
import { mayBeAbsent } from "../../model/typing/members.js";
import { Typer } from "../../model/typing/typer.js";
import type { Bundle, ReaderEnum, ReaderType } from "../../targets/toolchain.js";

const typers = new WeakMap<Precompiled, Typer>();

/** The types and enums of a format and its imports, under the names that one parser gives them. */
export function readerTypes(compiled: Precompiled, parser: Parser): Pick<Bundle, "types" | "enums"> {
  const typer = typers.get(compiled) ?? new Typer(compiled.formats, parseExpression);
  typers.set(compiled, typer);
  const { types, enums } = parser.names;
  const files = [{ format: compiled.formats[0].id, files: parser.files }, ...parser.imports];
  const named = (path: string, name: string | undefined) => ({
    path,
    module: files.find(({ format }) => format === formatOf(path))?.files[0]?.name.replace(/\.\w+$/, "") ?? "",
    names: path.split("::").map((id, depth, ids) => {
      const own = depth === ids.length - 1 ? name : types[ids.slice(0, depth + 1).join("::")]?.name;
      return own ?? upperCamel(id);
    }),
  });
  return {
    types: [...typer.definitions.types.values()].map((type) => ({
      ...named(type.path, types[type.path]?.name),
      isDebug: type.isDebug ?? false,
      members: [...typer.definitions.membersOf(type).values()]
        .filter(({ field }) => !field.id.startsWith("_"))
        .map((member) => ({
          id: member.field.id,
          name: types[type.path]?.members[member.field.id] ?? member.field.id,
          role: member.role,
          type: typer.ofMember(member),
          mayBeAbsent: mayBeAbsent(member.field),
          field: member.field,
        })),
    })),
    enums: [...typer.definitions.enums.values()].map(({ path, members }) => ({
      ...named(path, enums[path]?.name),
      members: members.map(({ id, value }) => ({ id, value, name: enums[path]?.members[id] ?? id })),
    })),
  };
}

/** What a language's `reader.eta` sees as `it`. Of a spec's text, only ids may go from here into code. */
export function readerView(target: Target, bundles: Bundle[]) {
  const byPath = <T extends ReaderType | ReaderEnum>(all: T[]) =>
    new Map(all.map((each) => [each.path, each]));
  const [types, enums] = [
    byPath(bundles.flatMap(({ types }) => types)),
    byPath(bundles.flatMap(({ enums }) => enums)),
  ];
  const isWrite = target.compiler.readWrite ?? false;
  return {
    isCpp11: target.compiler.cpp11 ?? false,
    /** The formats that a job may name. `needsRead` says that the constructor reads nothing. */
    roots: bundles.flatMap(({ format, types: [type] }) =>
      type ? { ...type, id: format, needsRead: isWrite || type.isDebug } : [],
    ),
    /** The parsers' files, as a bundle names them, and their names without folder or extension. */
    files: [...new Set(bundles.flatMap(({ parserFiles }) => parserFiles))],
    modules: [...new Set([...types.values()].map(({ module }) => module))],
    types: [...types.values()],
    enums: [...enums.values()],
    typeAt: (path: string) => types.get(path),
    enumAt: (path: string) => enums.get(path),
  };
}
