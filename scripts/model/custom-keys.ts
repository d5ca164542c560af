// Custom keys that the official compiler ignores, and to which this tool gives a meaning.
import type { Described, Field, TypeDef } from "./type.js";

const isSet = ({ custom }: Described, name: string): boolean =>
  custom?.some(({ key, values }) => key === name && /^(?:true|yes|on)$/i.test(values.join())) ?? false;

/** `-internal: true`: a helper field or instance, which is no part of the format's interface. */
export const isInternal = (field: Described): boolean => isSet(field, "-internal");

/** `-flags: true` on a field with an `enum`: its members are bits that combine. */
export const isFlags = (field: Field): boolean =>
  (field.type.kind === "array" ? field.type.item : field.type).kind === "enum" && isSet(field, "-flags");

/** A type's `-webide-representation`: one line about a value, such as `{name}: {size:dec} bytes`. */
export const representationOf = ({ custom }: TypeDef): string | undefined =>
  custom?.find(({ key }) => key === "-webide-representation")?.values.join(" ");

/** A representation's text and `{path:option}` parts. Every other part, from the second on, is a value. */
export const representationParts = (template: string): string[] => template.split(/\{([^{}]*)\}/);

/** Whether a key steers a tool, and so is not shown as a note. */
export const isDirective = (key: string): boolean => /^-(?:internal$|flags$|webide-)/.test(key);
