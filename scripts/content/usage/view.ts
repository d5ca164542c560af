import { allFiles, type Parser } from "../../model/parser.js";
import { upperCamel } from "../../model/naming.js";
import type { Target } from "../../model/target.js";
import { needsUserCode } from "./features.js";
import { parserPath } from "../../model/target.js";
import { planOf, type Formats } from "./plan.js";
import { argumentList, codeList, codeSpan, indent, type CallStyle } from "./text.js";
import { labelOf, type Reachable } from "./values.js";

export interface UsageInput {
  formats: Formats;
  target: Target;
  parser: Parser;
  /** False where the parser is the official compiler's unrepaired output. */
  repairs?: boolean;
}

export type View = ReturnType<typeof viewOf>;

const stem = (file: string) => file.replace(/\.\w+$/, "");
/** Names collide across case on Windows and macOS, and across underscores in camel case and in Nim. */
const folded = (name: string) => name.toLowerCase().replaceAll("_", "");

/**
 * What the templates see as `it`. Of a spec's text only ids get here, which the compiler limits to
 * letters, digits and underscores, and encodings, which templates must pass through `codeList`.
 */
export function viewOf({ formats, target, parser, repairs = true }: UsageInput) {
  const { root, values, change, params, features } = planOf(formats);
  const { types, enums } = parser.names;
  const files = allFiles(parser).map(({ name }) => name);
  const modules = [...new Set(files.map(stem))];
  const foreign = [...features.opaqueTypes, ...features.routines].flatMap((name) => name.split(/::|\./));
  const taken = new Set([...modules, ...foreign].map(folded));
  const free = (name: string): string => (taken.has(folded(name)) ? free(`${name}_main`) : name);
  const named = ({ field, steps }: Reachable) => ({
    label: labelOf({ steps }),
    type: field.type,
    isOptional: field.condition !== undefined,
    startsWithInstance: steps[0]?.isInstance ?? false,
    names: steps.map((step) => types[step.owner.path]?.members[step.field.id] ?? step.field.id),
  });
  const outerNames = (path: string) =>
    path
      .split("::")
      .map((id, depth, ids) => types[ids.slice(0, depth + 1).join("::")]?.name ?? upperCamel(id));
  return {
    ...features,
    id: formats[0].id,
    language: target.language,
    isDiagram: target.isDiagram ?? false,
    ignores: target.ignores ?? [],
    isWrite: target.compiler.readWrite ?? false,
    isCpp11: target.compiler.cpp11 ?? false,
    isOwn: target.isOwn ?? false,
    isRepaired: repairs || (target.isOwn ?? false),
    obstacles: parser.obstacles ?? [],
    needsUserCode: needsUserCode(features),
    /** The constructor reads nothing. */
    needsRead: Boolean(target.compiler.readWrite || root.isDebug),
    sources: allFiles(parser).map(({ text }) => text),
    /** The parser's files as the bundle names them, its own first. */
    files: files.map((name) => parserPath(target, name)),
    /** The same without folder or extension. */
    modules,
    module: modules[0],
    type: types[root.path]?.name,
    params,
    values: values.map((value) => ({ ...named(value), kind: value.kind, label: labelOf(value) })),
    change: change && named(change),
    /** Whether a printed value is of this kind, and so needs an import or a helper. */
    prints: (...kinds: string[]) => values.some(({ kind }) => kinds.includes(kind)),
    /** Whether the parser or the user's code has a file or top-level type of this name. */
    isTaken: (name: string) => taken.has(folded(name)),
    /** This name, or one like it that is not taken. */
    free,
    /** The generated names from the top-level type down to a type or an enum. */
    typeNames: outerNames,
    enumNames: (path: string) => [...outerNames(path).slice(0, -1), enums[path]?.name],
    memberName: (id: string) => types[root.path]?.members[id],
    args: (style: CallStyle) => argumentList(params, style),
    codeList,
    codeSpan,
    indent,
    upperCamel,
  };
}
