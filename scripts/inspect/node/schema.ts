import { isFlags, isInternal, representationOf } from "../../model/custom-keys.js";
import { nameOf, type Format } from "../../model/format.js";
import type { ParserNames } from "../../model/parser.js";
import { partsOf, widthOf, type DataType, type Field, type TypeDef } from "../../model/type.js";
import { paramInputs } from "../params.js";
import type { Member, Schema, TypeSchema } from "../program.js";

/** Joins the models of a format and its imports with the names that the generated code gives them. */
export function schemaOf(formats: Format[], names: ParserNames): Schema {
  const named = new Map(Object.entries(names.types));
  const describe = (type: TypeDef): TypeSchema => {
    const keys = new Map(Object.entries(named.get(type.path)?.members ?? {}));
    const member = (field: Field, role: Member["role"]) =>
      memberOf(field, keys.get(field.id) ?? field.id, role);
    const representation = representationOf(type);
    const steps = type.path.split("::");
    return {
      path: type.path,
      classPath: steps.map((step, i) => named.get(steps.slice(0, i + 1).join("::"))?.name ?? step),
      members: [
        ...type.params.map((field) => member(field, "param")),
        ...type.fields.map((field) => member(field, "seq")),
        ...type.instances.map((field) => member(field, field.value === undefined ? "instance" : "value")),
      ],
      ...(representation !== undefined && { representation }),
      ...docOf(type),
    };
  };
  return {
    params: paramInputs(formats),
    types: formats.flatMap(({ types }) => types.map(describe)),
    enums: formats.flatMap(({ enums }) =>
      enums.map(({ path, members }) => ({
        path,
        members: members.map((member) => ({ value: member.value, id: member.id, ...docOf(member) })),
      })),
    ),
  };
}

const docOf = ({ doc }: { doc?: string }) => (doc ? { doc: doc.trim() } : {});

function memberOf(field: Field, key: string, role: Member["role"]): Member {
  const type = itemType(field.type);
  const isBits = partsOf(type).some(({ kind }) => kind === "bits" || kind === "bool");
  return {
    id: field.id,
    key,
    role,
    // The compiler gives a computed number the narrowest type that fits, which means nothing to a reader.
    typeName: typeName(role === "value" && type.kind === "int" ? { ...type, bytes: null } : type),
    ...(type.kind === "enum" && { enum: type.path }),
    ...(isBits && { isBits }),
    ...(isFlags(field) && { flagBits: widthOf(type) ?? 64 }),
    ...((isInternal(field) || (field.contents ?? field.valid?.eq) !== undefined) && { isDull: true }),
    ...(field.process && { process: field.process }),
    ...docOf(field),
  };
}

const itemType = (type: DataType): DataType => (type.kind === "array" ? itemType(type.item) : type);

function typeName(type: DataType): string {
  const order = "endian" in type && (type.endian === "le" || type.endian === "be") ? type.endian : "";
  switch (type.kind) {
    case "int":
      return type.bytes === null ? "integer" : `${type.signed ? "s" : "u"}${type.bytes}${order}`;
    case "float":
      return type.bytes === null ? "float" : `f${type.bytes}${order}`;
    case "bits":
      return `b${type.bits}`;
    case "bool":
      return type.endian === null ? "bool" : "b1";
    case "string":
      return "str";
    case "enum":
    case "user":
      return nameOf(type.path);
    case "switch":
    case "any":
      return "";
    default:
      return type.kind;
  }
}
