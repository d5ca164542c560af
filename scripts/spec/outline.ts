import { child, entriesOf, itemsOf, type YamlNode } from "./node.js";
import { compilerText } from "./scalar.js";

/** A place in the YAML. */
export interface Placed {
  node: YamlNode;
  path: string[];
}

export interface TypeNode extends Placed {
  /** As in the model: `gzip::flags`. */
  name: string;
  outer: TypeNode | undefined;
  members: MemberNode[];
}

export interface MemberNode extends Placed {
  section: "params" | "seq" | "instances";
  id: string | undefined;
  /** Where the id is written. */
  idPath: string[];
}

/** A scalar as the compiler reads it: `on` is "true". */
export const valueOf = (node: YamlNode | undefined): string | undefined =>
  node?.kind === "scalar" && node.value !== null ? compilerText(node.value) : undefined;

/** The entries of the map under `key`, each with its name. */
export const namedIn = (parent: Placed, key: string): (Placed & { id: string })[] =>
  entriesOf(child(parent.node, key)).map(([id, { value }]) => ({
    id,
    node: value,
    path: [...parent.path, key, id],
  }));

/** Lists a spec's types with their members. The YAML may have any shape. */
export function outline(root: YamlNode): TypeNode[] {
  const visit = (placed: Placed, name: string, outer?: TypeNode): TypeNode[] => {
    const type = { node: placed.node, path: placed.path, name, outer, members: membersIn(placed) };
    return [type, ...namedIn(type, "types").flatMap((inner) => visit(inner, `${name}::${inner.id}`, type))];
  };
  return visit({ node: root, path: [] }, valueOf(child(root, "meta", "id")) ?? "");
}

function membersIn(type: Placed): MemberNode[] {
  const listed = (section: "params" | "seq") =>
    itemsOf(child(type.node, section)).map((node, index) => {
      const path = [...type.path, section, String(index)];
      return { section, node, path, id: valueOf(child(node, "id")), idPath: [...path, "id"] };
    });
  const instances = namedIn(type, "instances").map((instance) => ({
    ...instance,
    section: "instances" as const,
    idPath: instance.path,
  }));
  return [...listed("params"), ...listed("seq"), ...instances];
}

/** What a member's `type` names: one type, or one for each case of a switch. */
export function typeReferences({ node, path }: Placed): { text: string; path: string[] }[] {
  const single = valueOf(child(node, "type"));
  if (single !== undefined) return [{ text: single, path: [...path, "type"] }];
  return entriesOf(child(node, "type", "cases")).flatMap(([key, { value }]) => {
    const text = valueOf(value);
    return text === undefined ? [] : { text, path: [...path, "type", "cases", key] };
  });
}

/** The YAML path of a type, given its path in the model. */
export const pathOfType = (name: string): string[] =>
  name
    .split("::")
    .slice(1)
    .flatMap((step) => ["types", step]);

/** The YAML path of an enum, given its path in the model. */
export const pathOfEnum = (name: string): string[] => pathOfType(name).with(-2, "enums");
