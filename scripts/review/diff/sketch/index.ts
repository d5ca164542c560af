import { expressionText } from "../../../compiler/describe/data-type.js";
import type { Format } from "../../../model/format.js";
import { layOut } from "../../../model/layout.js";
import type { EnumDef, TypeDef } from "../../../model/type.js";
import type { SpecUnit } from "../../../spec/collection.js";
import { readDocument, type SpecDocument } from "../../../spec/document.js";
import { readDescription, readInfo } from "../../../spec/info.js";
import { child, entriesOf, locate, type YamlNode } from "../../../spec/node.js";
import { namedIn, outline, valueOf, type TypeNode } from "../../../spec/outline.js";
import type { Models } from "../side.js";
import { sketchField, type Defined } from "./field.js";

/**
 * The models of a spec and its imports from their YAML alone, for a spec that the compiler refuses. A sketch
 * lacks what only the compiler derives, so it is compared with another sketch. Undefined without YAML.
 */
export function sketch(unit: SpecUnit): Models | undefined {
  const specs = unit.flatMap(({ file, bytes, imports }) => {
    const { root, ...rest } = readDocument(file, bytes);
    if (root?.kind !== "map") return [];
    const document = { ...rest, root };
    const ids = imports.flatMap((each) => unit.find((spec) => spec.file === each.file)?.id ?? []);
    return { ...withTypes(document), document, imports: [...new Set(ids)] };
  });
  if (specs[0]?.document.file !== unit[0].file) return undefined;
  const enums = new Map(specs.map((spec) => [spec, spec.types.flatMap(sketchEnums)]));
  const defined: Defined = {
    types: new Set(specs.flatMap(({ types }) => types.map(({ name }) => name))),
    enums: new Set([...enums.values()].flat().map(({ path }) => path)),
  };
  const formats = specs.map((spec): Format => {
    const types = spec.types.map((type) => sketchType(type, spec.document.root, defined));
    return { ...spec.info, imports: spec.imports, types, enums: enums.get(spec) ?? [], signature: [] };
  });
  layOut(formats.flatMap(({ types }) => types));
  return { formats, specs: specs.map(({ info, document }) => ({ id: info.id, document })) };
}

/** The id may be missing or invalid, and then the file's name stands in. */
function withTypes(document: SpecDocument & { root: YamlNode }) {
  const info = readInfo(document);
  const types = outline(document.root);
  const { length } = types[0]?.name ?? "";
  for (const type of types) type.name = info.id + type.name.slice(length);
  return { info, types };
}

function sketchType(type: TypeNode, root: YamlNode, defined: Defined): TypeDef {
  const section = (name: string) =>
    type.members
      .filter((member) => member.section === name)
      .map((member) => sketchField(member, type, locate(root, member.path).line, defined));
  const on = expressionText(child(type.node, "meta", "endian", "switch-on"));
  const cases = entriesOf(child(type.node, "meta", "endian", "cases")).map(([value, entry]) => ({
    value,
    endian: valueOf(entry.value) === "le" ? ("le" as const) : ("be" as const),
  }));
  const toStringExpression = expressionText(child(type.node, "to-string"));
  return {
    path: type.name,
    ...readDescription(type.node, locate(root, type.path).line),
    ...(on !== undefined && { endianSwitch: { on, cases } }),
    ...(toStringExpression !== undefined && { toStringExpression }),
    sizeBits: null,
    params: section("params"),
    fields: section("seq"),
    instances: section("instances"),
  };
}

const sketchEnums = (type: TypeNode): EnumDef[] =>
  namedIn(type, "enums").map(({ id, node }) => ({
    path: `${type.name}::${id}`,
    line: locate(type.node, ["enums", id]).line,
    members: entriesOf(node).map(([value, entry]) => ({
      id: valueOf(child(entry.value, "id") ?? entry.value) ?? "",
      value,
      ...readDescription(entry.value, entry.key.line),
    })),
  }));
