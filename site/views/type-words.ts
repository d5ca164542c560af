import type { ByteOrder, DataType, TypeDef } from "../../scripts/model/type.js";
import { linkedExpression } from "./expression-links.js";
import { joined, type Phrase } from "./phrase.js";
import type { Reference } from "./reference.js";

export const BYTE_ORDERS = {
  le: "little-endian",
  be: "big-endian",
  dynamic: "either byte order",
};
const BIT_ORDERS = { le: "low bits first", be: "high bits first" };

const withOrder = (words: string, order: ByteOrder | "dynamic" | null) =>
  order ? `${words}, ${BYTE_ORDERS[order]}` : words;

/** A type in plain words. `scope` is the type whose field has it. */
export function typeWords(type: DataType, scope: TypeDef, reference: Reference, asFlags = false): Phrase {
  const expression = (text: string) => linkedExpression(text, scope, reference);
  switch (type.kind) {
    case "int":
      if (type.bytes === null) return "integer";
      return withOrder(`${type.signed ? "signed" : "unsigned"} ${type.bytes * 8}-bit integer`, type.endian);
    case "float":
      return withOrder(
        `${type.bytes === null ? "" : `${type.bytes * 8}-bit `}floating-point number`,
        type.endian,
      );
    case "bits":
      return `unsigned ${type.bits}-bit integer, ${BIT_ORDERS[type.endian]}`;
    case "bool":
      return type.endian ? "flag" : "boolean";
    case "bytes":
      return "bytes";
    case "string":
      return type.encoding ? `${type.encoding} text` : "text";
    case "enum":
      return [
        asFlags ? "any combination of the flags " : "enum ",
        reference.definition("enum", type.path),
        " as ",
        typeWords(type.base, scope, reference),
      ];
    case "user":
      return [
        reference.definition("type", type.path),
        type.args.length > 0 ? [" with ", joined(type.args.map(expression))] : "",
        type.opaque ? " (opaque: defined outside the spec)" : "",
      ];
    case "switch":
      return ["depends on ", expression(type.on)];
    case "array":
      return ["list of ", typeWords(type.item, scope, reference, asFlags)];
    case "stream":
      return "stream";
    case "struct":
      return "any structure";
    case "any":
      return "any value";
  }
}
