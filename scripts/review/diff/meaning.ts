import { parseExpression } from "../../compiler/expression.js";
import type { Expression } from "../../model/expression.js";
import { formatOf } from "../../model/format.js";
import { findEnum } from "../../model/scope.js";
import { partsOf, type DataType, type Field, type TypeDef } from "../../model/type.js";
import type { Side } from "./side.js";
import { simplify } from "./simplify.js";

/** Turns an expression into a key that is equal for equal meaning; an integer constant gives its digits. */
export type Meaning = (text: string) => string;

/** An expression with its names resolved, and the types that its value may have. */
interface Resolved {
  tree: Expression;
  types: DataType[];
}

const NUMBER: DataType = { kind: "int", signed: true, bytes: null, endian: null };
const isNumber = ({ kind }: DataType) => kind === "int" || kind === "bits" || kind === "float";
const asUser = ({ path }: TypeDef): DataType => ({ kind: "user", path, args: [], opaque: false });

/**
 * Reads the expressions of a type, or of one of its fields. Each name becomes the one that the same thing
 * has in the new revision, so that an expression which only follows a rename keeps its meaning.
 */
export function meaningIn(side: Side, owner: TypeDef, field?: Field): Meaning {
  function memberOf(holders: TypeDef[], name: string): { name: string; types: DataType[] } {
    if (name === "_") return { name, types: field ? partsOf(field.type) : [] };
    if (name === "_parent")
      return { name, types: holders.flatMap((type) => side.usersOf(type)).map((use) => asUser(use.owner)) };
    if (name === "_root")
      return { name, types: holders.flatMap(({ path }) => side.types.get(formatOf(path)) ?? []).map(asUser) };
    const member = holders.map((type) => side.membersById(type).get(name)).find(Boolean);
    if (member) return { name: side.matching.latest(member).id, types: partsOf(member.type) };
    // An array and its items have the same types here.
    return { name, types: name === "first" || name === "last" ? holders.map(asUser) : [] };
  }

  function findType(steps: string[]): TypeDef | undefined {
    const scope = owner.path.split("::");
    for (let depth = scope.length; depth >= 0; depth--) {
      const found = side.types.get([...scope.slice(0, depth), ...steps].join("::"));
      if (found) return found;
    }
    return undefined;
  }

  function resolve(tree: Expression): Resolved {
    const inner = "operands" in tree ? tree.operands.map(resolve) : [];
    const operands = inner.map((each) => each.tree) as [Expression];
    switch (tree.kind) {
      case "name": {
        const { name, types } = memberOf([owner], tree.name);
        return { tree: { ...tree, name }, types };
      }
      case "attribute": {
        const holders = inner[0]?.types.flatMap(
          (type) => (type.kind === "user" && side.types.get(type.path)) || [],
        );
        const { name, types } = memberOf([...new Set(holders)], tree.name);
        return { tree: { ...tree, name, operands }, types };
      }
      case "enum": {
        const found = findEnum(side.enums, owner, tree.type);
        const member = found?.members.find(({ id }) => id === tree.member);
        if (!found || !member) return { tree, types: [] };
        const type = [side.matching.latest(found).path];
        return { tree: { kind: "enum", type, member: side.matching.latest(member).id }, types: [] };
      }
      case "cast":
      case "sizeof":
      case "bitsizeof": {
        const found = findType(tree.type);
        const type = found ? [side.matching.latest(found).path] : tree.type;
        if (tree.kind !== "cast") return { tree: { ...tree, type }, types: [NUMBER] };
        return { tree: { ...tree, type, operands }, types: found ? [asUser(found)] : [] };
      }
      case "operation": {
        const isNumeric = inner.some(({ types }) => types.some(isNumber));
        return { tree: simplify(tree.operator, operands, isNumeric), types: isNumeric ? [NUMBER] : [] };
      }
      case "subscript":
        return { tree: { ...tree, operands }, types: inner[0]?.types ?? [] };
      case "conditional":
      case "list": {
        const values = tree.kind === "list" ? inner : inner.slice(1);
        return { tree: { ...tree, operands }, types: values.flatMap(({ types }) => types) };
      }
      case "call":
      case "interpolation":
        return { tree: { ...tree, operands }, types: [] };
      default:
        return { tree, types: tree.kind === "int" || tree.kind === "float" ? [NUMBER] : [] };
    }
  }

  return (text) => {
    if (/^[1-9]\d*$/.test(text)) return text;
    const parsed = parseExpression(text);
    const tree = parsed && resolve(parsed).tree;
    return tree?.kind === "int" ? tree.value : JSON.stringify(tree ?? text);
  };
}

/** A meaning that tells only constants apart, for comparing fields before their renames are known. */
export function roughly(meaning: Meaning): Meaning {
  return (text) => {
    const key = meaning(text);
    return /"kind":"(?:name|enum)"/.test(key) ? "?" : key;
  };
}
