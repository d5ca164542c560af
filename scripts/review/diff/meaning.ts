import { parseExpression } from "../../compiler/bridge/syntax.js";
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
  /** Of the field that it names. */
  sizeBits?: number | null;
}

const NUMBER: DataType = { kind: "int", signed: true, bytes: null, endian: null };
const isNumber = ({ kind }: DataType) => kind === "int" || kind === "bits" || kind === "float";
const isByte = (tree: Expression) =>
  tree.kind === "int" && Number(tree.value) >= 0 && Number(tree.value) < 256;
const asUser = ({ path }: TypeDef): DataType => ({ kind: "user", path, args: [], opaque: false });

/**
 * Reads the expressions of a type, or of one of its fields. Each name becomes the one that the same thing
 * has in the new revision, so that an expression which only follows a rename keeps its meaning.
 * `isEvaluated` also works out what rests on the rest of the spec, such as `sizeof` or a named constant.
 */
export function meaningIn(side: Side, owner: TypeDef, field?: Field, isEvaluated = false): Meaning {
  const root = side.types.get(formatOf(owner.path));
  // The top-level type stands for `_root` unless it also occurs inside itself.
  const isRoot = (type: TypeDef) =>
    isEvaluated && type === root && side.usersOf(type).every((use) => formatOf(use.owner.path) !== type.path);
  const constant = (bits: number | null | undefined, unit: number): Resolved | undefined =>
    isEvaluated && typeof bits === "number" && bits % unit === 0
      ? { tree: { kind: "int", value: String(bits / unit) }, types: [NUMBER] }
      : undefined;

  function memberOf(holders: TypeDef[], name: string): { name: string } & Omit<Resolved, "tree"> {
    if (name === "_") return { name, types: field ? partsOf(field.type) : [] };
    if (name === "_parent") {
      const parents = [...new Set(holders.flatMap((type) => side.usersOf(type)).map((use) => use.owner))];
      return {
        name: parents.length > 0 && parents.every(isRoot) ? "_root" : name,
        types: parents.map(asUser),
      };
    }
    if (name === "_root")
      return { name, types: holders.flatMap(({ path }) => side.types.get(formatOf(path)) ?? []).map(asUser) };
    const member = holders.map((type) => side.membersById(type).get(name)).find(Boolean);
    if (member)
      return {
        name: side.matching.latest(member).id,
        types: partsOf(member.type),
        sizeBits: member.sizeBits,
      };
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
        const { name, ...found } = memberOf([owner], tree.name);
        const named = isEvaluated && side.membersById(owner).get(tree.name)?.value;
        const value = named && meaningIn(side, owner)(named);
        if (value && /^-?\d+$/.test(value)) return { tree: { kind: "int", value }, types: [NUMBER] };
        return { tree: { ...tree, name }, ...found };
      }
      case "attribute": {
        const holders = inner[0]?.types.flatMap(
          (type) => (type.kind === "user" && side.types.get(type.path)) || [],
        );
        const size = tree.name === "_sizeof" && constant(inner[0]?.sizeBits, 8);
        const { name, ...found } = memberOf([...new Set(holders)], tree.name);
        const isOwn = isRoot(owner) && operands[0].kind === "name" && operands[0].name === "_root";
        return size || { tree: isOwn ? { kind: "name", name } : { ...tree, name, operands }, ...found };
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
        if (tree.kind === "cast")
          return { tree: { ...tree, type, operands }, types: found ? [asUser(found)] : [] };
        const size = constant(
          found ? found.sizeBits : builtInBits(tree.type.join()),
          tree.kind === "sizeof" ? 8 : 1,
        );
        return size ?? { tree: { ...tree, type }, types: [NUMBER] };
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
        // Only literals make a byte array, so `[1 + 1]` is not `[2]`.
        const isFolded = tree.kind === "list" && operands.every(isByte) && !tree.operands.every(isByte);
        const whole: Expression = { ...tree, operands };
        return {
          tree: isFolded ? { kind: "cast", type: [], isArray: true, operands: [whole] } : whole,
          types: values.flatMap(({ types }) => types),
        };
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

function builtInBits(type: string): number | undefined {
  const [, letter, width] = /^([usfb])(\d+)(?:le|be)?$/.exec(type) ?? [];
  return letter ? Number(width) * (letter === "b" ? 1 : 8) : undefined;
}

/** A meaning that tells only constants apart, for comparing fields before their renames are known. */
export function roughly(meaning: Meaning): Meaning {
  return (text) => {
    const key = meaning(text);
    return /"kind":"(?:name|enum)"/.test(key) ? "?" : key;
  };
}
