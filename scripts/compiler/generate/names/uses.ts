import { keyOf } from "../../../model/sites.js";
import { isDataType } from "../../bridge/data-types.js";
import type { Precompiled } from "../../bridge/parsed.js";
import {
  call,
  classOf,
  create,
  get,
  getOptional,
  isA,
  set,
  some,
  toArray,
  toEntries,
  type Scala,
} from "../../bridge/scala.js";

/** A field of the compiler's tree that holds a name, or a list of names. */
export interface Use {
  holder: Scala;
  field: string;
  /** What each name refers to, as `keyOf` gives it. */
  keys: string[];
}

type Found = (holder: Scala, field: string, keys: string[]) => void;

const namesOf = (spec: Scala) => toArray<string>(get(spec, "name"));
const memberKey = (type: Scala, id: string) => keyOf({ role: "field", path: namesOf(type).join("::"), id });
const labelKey = (spec: Scala, id: string) =>
  keyOf({ role: "enumMember", path: namesOf(spec).join("::"), id });

/** The keys of the names that lead to a type or enum, outermost first. */
function pathKeys(spec: Scala): string[] {
  const names = namesOf(spec);
  return names.map((id, index) => {
    const role = classOf(spec) === "EnumSpec" && index === names.length - 1 ? "enum" : "type";
    return keyOf({ role, path: names.slice(0, index + 1).join("::"), id });
  });
}

/** Finds every declaration and use of a name in a spec and its imports, resolved as the compiler does. */
export function findUses({ specs, classSpecs }: Precompiled): Use[] {
  const uses: Use[] = [];
  const seen = new Set<Scala>();
  const found: Found = (holder, field, keys) => void uses.push({ holder, field, keys });
  for (const { classSpec } of specs) {
    const provider = create("ClassTypeProvider", classSpecs, classSpec);
    const detector = create("translators.ExpressionValidator", provider);
    const walk = (node: unknown): void => {
      if (typeof node !== "object" || node === null || seen.has(node as Scala)) return;
      if (isA(node, "format.ClassSpec") || isA(node, "format.EnumSpec") || isA(node, "$s_math_ScalaNumber"))
        return;
      seen.add(node as Scala);
      if (isA(node, "datatype.DataType")) inDataType(node, found);
      if (isA(node, "exprlang.Ast$expr")) inExpression(node, provider, detector, found);
      for (const inner of Object.values(node)) walk(inner);
    };
    const visit = (type: Scala) => {
      set(provider, "nowClass", type);
      for (const member of declarations(type, found)) {
        set(provider, "_currentIteratorType", some(call(member, "dataType")));
        walk(member);
      }
      walk([get(type, "meta"), get(type, "toStringExpr")]);
      for (const [, inner] of toEntries(get(type, "types"))) visit(inner);
    };
    visit(classSpec);
  }
  return uses;
}

/** Notes all that a type declares, and gives its members. */
function declarations(type: Scala, found: Found): Scala[] {
  found(type, "name", pathKeys(type));
  for (const node of [...treeNodes(get(type, "types")), ...treeNodes(get(type, "enums"))])
    found(node, `${TREE}key`, pathKeys(get(node, `${TREE}value`)).slice(-1));
  for (const [, spec] of toEntries(get(type, "enums"))) {
    found(spec, "name", pathKeys(spec));
    for (const [, label] of toEntries(get(spec, "map")))
      found(label, "name", [labelKey(spec, get(label, "name"))]);
  }
  const instances = toEntries(get(type, "instances")).map(([, instance]) => instance);
  const members = [...toArray(get(type, "params")), ...toArray(get(type, "seq")), ...instances];
  for (const id of members.map((member) => get(member, "id")))
    if (classOf(id) !== "NumberedIdentifier") found(id, "name", [memberKey(type, get(id, "name"))]);
  return members;
}

const TREE = "scala$collection$immutable$RedBlackTree$Tree$$_";

function treeNodes(map: Scala): Scala[] {
  const below = (node: Scala | null): Scala[] =>
    node ? [node, ...below(get(node, `${TREE}left`)), ...below(get(node, `${TREE}right`))] : [];
  return below(get(map, "tree"));
}

/** A relative name is the end of the full one. */
const endOf = (keys: string[], names: Scala) => keys.slice(Math.max(keys.length - toArray(names).length, 0));

function inDataType(type: Scala, found: Found): void {
  const kind = isDataType(type, "UserType") ? "classSpec" : isDataType(type, "EnumType") && "enumSpec";
  const spec = kind && getOptional(type, kind);
  if (spec) found(type, "name", endOf(pathKeys(spec), get(type, "name")));
}

function inExpression(ast: Scala, provider: Scala, detector: Scala, found: Found): void {
  const named = (field: string, key: (id: string) => string) =>
    found(get(ast, field), "name", [key(get(get(ast, field), "name"))]);
  const inTypeName = (typeName: Scala, type: Scala) => {
    const spec = isDataType(type, "UserType") && getOptional(type, "classSpec");
    const names = get(typeName, "names");
    if (spec && toArray(names).length > 0) found(typeName, "names", endOf(pathKeys(spec), names));
  };
  try {
    switch (classOf(ast)) {
      case "Name":
        return named("id", (id) => memberKey(get(provider, "nowClass"), id));
      case "Attribute": {
        const type = call(detector, "detectType", get(ast, "value"));
        const spec = isDataType(type, "UserType") && getOptional(type, "classSpec");
        return spec ? named("attr", (id) => memberKey(spec, id)) : undefined;
      }
      case "EnumByLabel":
      case "EnumById": {
        const spec = get(get(call(detector, "detectType", ast), "enumSpec"), "value");
        named("enumName", () => pathKeys(spec).at(-1) ?? "");
        if (classOf(ast) === "EnumByLabel") named("label", (id) => labelKey(spec, id));
        return inTypeName(get(ast, "inType"), call(provider, "resolveType", get(ast, "inType")));
      }
      case "CastToType":
      case "ByteSizeOfType":
      case "BitSizeOfType": {
        const type = call(detector, "detectCastType", get(ast, "typeName"));
        return inTypeName(get(ast, "typeName"), isDataType(type, "ArrayType") ? get(type, "elType") : type);
      }
    }
  } catch (error) {
    // The compiler does not check `to-string`, `valid` or `process`; a faulty one fails when it is generated.
    if (!isA(error, "$jl_Throwable")) throw error;
  }
}
