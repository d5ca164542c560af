// Custom keys that the official compiler ignores, and to which this tool gives a meaning.
import type { Described, Field } from "./type.js";

const isSet = ({ custom }: Described, name: string): boolean =>
  custom?.some(({ key, values }) => key === name && /^(?:true|yes|on)$/i.test(values.join())) ?? false;

/** `-internal: true`: a helper field or instance, which is no part of the format's interface. */
export const isInternal = (field: Field): boolean => isSet(field, "-internal");

/** `-flags: true` on a field with an `enum`: its members are bits that combine. */
export const isFlags = (field: Field): boolean =>
  (field.type.kind === "array" ? field.type.item : field.type).kind === "enum" && isSet(field, "-flags");
