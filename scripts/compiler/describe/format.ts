import type { Format } from "../../model/format.js";
import { layOut } from "../../model/layout.js";
import { deriveSignature } from "../../model/signature.js";
import type { EnumDef, TypeDef } from "../../model/type.js";
import { readDescription, readInfo } from "../../spec/info.js";
import { child, entriesOf, itemsOf, type YamlNode } from "../../spec/node.js";
import { compilerText } from "../../spec/scalar.js";
import { Constants, type Evaluator } from "./constants.js";
import { describeField } from "./field.js";
import { expressionText } from "./data-type.js";
import { pathOf } from "../bridge/data-types.js";
import type { ParsedSpec } from "../bridge/parsed.js";
import { get, getOptional, isA, toArray, toEntries, type Scala } from "../bridge/scala.js";

/**
 * Builds the models of a checked spec and its imports. Meaning (resolved names, derived types, constants)
 * comes from the compiler; order, lines and the text of expressions come from the YAML.
 */
export function describeSpecs([main, ...imported]: [ParsedSpec, ...ParsedSpec[]]): [Format, ...Format[]] {
  const formats: [Format, ...Format[]] = [describeSpec(main), ...imported.map(describeSpec)];
  const types = formats.flatMap((format) => format.types);
  layOut(types);
  for (const format of formats)
    if (format.types[0]) format.signature = deriveSignature(format.types[0], types);
  return formats;
}

function describeSpec({ document, classSpec, imports }: ParsedSpec): Format {
  const format: Format = { ...readInfo(document), imports, types: [], enums: [], signature: [] };
  const constants = new Constants(classSpec);
  const visit = (type: Scala, node: YamlNode, line: number) => {
    format.types.push(describeType(type, node, line, constants.inType(type)));
    for (const [name, { key, value }] of entriesOf(child(node, "enums")))
      format.enums.push(describeEnum(`${pathOf(type)}::${name}`, value, key.line));
    const nested = new Map(toEntries(get(type, "types")));
    for (const [name, { key, value }] of entriesOf(child(node, "types"))) {
      const inner = nested.get(name);
      if (inner) visit(inner, value, key.line);
    }
  };
  visit(classSpec, document.root, document.root.line);
  return format;
}

function describeType(type: Scala, node: YamlNode, line: number, evaluate: Evaluator): TypeDef {
  const endian = getOptional(get(type, "meta"), "endian");
  const isDynamic = endian !== undefined && !isA(endian, "datatype.FixedEndian");
  const listed = (key: "params" | "seq") => {
    const members = toArray(get(type, key));
    return itemsOf(child(node, key)).flatMap((item, index) => {
      const member = members[index];
      return member
        ? describeField(member, item, { line: item.line, isDynamic, evaluate, isRead: key === "seq" })
        : [];
    });
  };
  const instances = new Map(
    toEntries<Scala>(get(type, "instances")).map(([id, instance]) => [get<string>(id, "name"), instance]),
  );
  const toStringExpression = expressionText(child(node, "to-string"));
  const on = expressionText(child(node, "meta", "endian", "switch-on"));
  const cases = entriesOf(child(node, "meta", "endian", "cases")).map(([name, { key, value }]) => ({
    value: expressionText(key) ?? name,
    endian: expressionText(value) === "le" ? ("le" as const) : ("be" as const),
  }));
  const parent = get(type, "parentClass");
  return {
    path: pathOf(type),
    ...(isA(parent, "format.ClassSpec") && { parent: pathOf(parent) }),
    ...readDescription(node, line),
    ...(on !== undefined && { endianSwitch: { on, cases } }),
    ...(get<boolean>(get(type, "meta"), "forceDebug") && { isDebug: true as const }),
    sizeBits: null,
    params: listed("params"),
    fields: listed("seq"),
    instances: entriesOf(child(node, "instances")).flatMap(([name, { key, value }]) => {
      const instance = instances.get(name);
      const isRead = child(value, "value") === undefined;
      return instance ? describeField(instance, value, { line: key.line, isDynamic, evaluate, isRead }) : [];
    }),
    ...(toStringExpression !== undefined && { toStringExpression }),
  };
}

function describeEnum(path: string, node: YamlNode, line: number): EnumDef {
  const members = entriesOf(node).map(([number, { key, value }]) => {
    const id = child(value, "id") ?? value;
    const name = id.kind === "scalar" ? compilerText(id.value) : "";
    // A quoted key may be in hex.
    return { id: name, value: String(BigInt(number)), ...readDescription(value, key.line) };
  });
  return { path, line, members };
}
