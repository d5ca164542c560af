import { memberSites, typeSites, type ExpressionSite } from "../../spec/expression-sites.js";
import { child } from "../../spec/node.js";
import { outline, valueOf, type MemberNode, type TypeNode } from "../../spec/outline.js";
import { isDataType } from "../bridge/data-types.js";
import { parseSyntax } from "../bridge/syntax.js";
import type { ParsedSpec } from "../bridge/parsed.js";
import {
  call,
  create,
  get,
  set,
  show,
  singleton,
  some,
  toArray,
  toEntries,
  type Scala,
} from "../bridge/scala.js";

/** An expression that the compiler's type checker refuses. */
export interface Fault {
  path: string[];
  error: unknown;
}

/** Picks the expressions to check. `member` is undefined for those of a type itself. */
export type SiteFilter = (site: ExpressionSite, member: MemberNode | undefined) => boolean;

/** Runs the compiler's type checker over a spec's expressions one at a time, so that each fault has a place. */
export function probeExpressions(classSpecs: Scala, spec: ParsedSpec, wanted: SiteFilter): Fault[] {
  const provider = create("ClassTypeProvider", classSpecs, spec.classSpec);
  const checker = create("translators.ExpressionValidator", provider);
  const faults: Fault[] = [];
  for (const { type, classSpec, compiledMember } of compiledTypes(spec)) {
    set(provider, "nowClass", classSpec);
    for (const member of [undefined, ...type.members]) {
      for (const site of (member ? memberSites(member) : typeSites(type)).filter((each) =>
        wanted(each, member),
      )) {
        const isRead = member && !child(member.node, "value") && compiledMember(member);
        set(provider, "_currentIteratorType", isRead ? some(call(isRead, "dataType")) : singleton("$s_None"));
        try {
          check(checker, site, type, member);
        } catch (error) {
          faults.push({ path: site.path, error });
        }
      }
    }
  }
  return faults;
}

/** Each type of a spec, with the compiler's objects for it and its members. */
export function compiledTypes(spec: ParsedSpec) {
  const classes = new Map<TypeNode | undefined, Map<string, Scala>>();
  return outline(spec.document.root).map((type) => {
    const classSpec = classes.get(type.outer)?.get(type.path.at(-1) ?? "") ?? spec.classSpec;
    classes.set(type, new Map(toEntries(get(classSpec, "types"))));
    return { type, classSpec, compiledMember: memberFinder(classSpec) };
  });
}

function memberFinder(classSpec: Scala): (member: MemberNode) => Scala | undefined {
  const listed = { seq: toArray(get(classSpec, "seq")), params: toArray(get(classSpec, "params")) };
  const instances = new Map(
    toEntries<Scala>(get(classSpec, "instances")).map(([id, instance]) => [
      get<string>(id, "name"),
      instance,
    ]),
  );
  return ({ section, id, path }) =>
    section === "instances" ? instances.get(id ?? "") : listed[section][Number(path.at(-1))];
}

/** An expression is valid by itself, but of the wrong type for its key. */
export class WrongType extends Error {}

function check(checker: Scala, site: ExpressionSite, type: TypeNode, member: MemberNode | undefined): void {
  const syntax = parseSyntax(site.text);
  if (!syntax) return;
  const typeOf = (expression: Scala) => {
    const found = call(checker, "detectType", expression);
    call(checker, "validate", expression);
    return found;
  };
  if (site.isArguments) {
    const [key] = toArray(get(syntax, "elts")).map(typeOf);
    const routine =
      site.key === "process" && /^(?:xor|ro[lr])(?=\()/.exec(valueOf(child(member?.node, "process")) ?? "");
    if (
      !routine ||
      !key ||
      isDataType(key, "IntType") ||
      (routine[0] === "xor" && isDataType(key, "BytesType"))
    )
      return;
    throw new WrongType(
      `invalid type: expected integer${routine[0] === "xor" ? " or bytes" : ""}, got ${show(key)}`,
    );
  }

  const found = typeOf(syntax);
  const expect = (kind: string, word: string) => {
    if (!isDataType(found, kind)) throw new WrongType(`invalid type: expected ${word}, got ${show(found)}`);
  };
  const compare = (left: string | undefined, operator: string) => {
    const comparison = parseSyntax(`(${left}) ${operator} (${site.text})`);
    if (comparison) typeOf(comparison);
  };
  const last = site.path.at(-1);
  if (site.key === "if" || (site.key === "valid" && last === "expr")) expect("BooleanType", "boolean");
  else if (site.key === "valid") compare("_", last === "min" ? ">=" : last === "max" ? "<=" : "==");
  else if (site.key === "parent" && site.text !== "false" && !isDataType(found, "UserType"))
    throw new WrongType(
      `\`parent\` is expected to be either of user type or \`false\`, but ${show(found)} found`,
    );
  else if (site.key === "to-string") expect("StrType", "string");
  else if (site.key === "value" && child(member?.node, "enum")) expect("IntType", "integer");
  else if (site.key === "meta" && site.path.at(-2) === "cases")
    compare(valueOf(child(type.node, "meta", "endian", "switch-on")), "==");
}
