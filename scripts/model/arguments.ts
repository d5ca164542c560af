import { partsOf, type DataType, type EnumDef, type Field, type TypeDef } from "./type.js";

/** What an example passes for a top-level param. */
export interface Argument {
  id: string;
  type: DataType;
  /** For a number or an enum, in decimal. */
  number: string;
  /** Only the user can make a real one: a structure, an array, or a value of any type. */
  isPlaceholder: boolean;
}

/** A plausible value for each param of the top-level type. */
export function chooseArguments(root: TypeDef, enums: EnumDef[]): Argument[] {
  return root.params.map((param) => ({
    id: param.id,
    type: param.type,
    number: plausibleNumber(param, root, enums),
    isPlaceholder: ["user", "struct", "any", "array"].includes(param.type.kind),
  }));
}

/** A value that the spec itself names, else 1, which is safe as a size, a count and a divisor. */
function plausibleNumber({ id, type }: Field, root: TypeDef, enums: EnumDef[]): string {
  const named =
    type.kind === "enum"
      ? enums.find(({ path }) => path === type.path)?.members.map(({ value }) => value)
      : root.fields
          .flatMap((field) => partsOf(field.type))
          .flatMap((part) => (part.kind === "switch" && part.on === id ? part.cases : []))
          .map(({ value }) => value);
  // Only what every language can write as a plain literal.
  return String(
    named?.map(Number).find((value) => Number.isInteger(value) && Math.abs(value) < 2 ** 31) ?? 1,
  );
}
