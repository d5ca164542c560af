import type { EnumDef, TypeDef } from "./type.js";

/** What a spec says about itself. It can be read even from a spec that does not compile. */
export interface FormatInfo {
  id: string;
  /** Relative to the spec folder, with forward slashes. */
  file: string;
  /** `meta/title`, else the extensions and application, else the id. */
  title: string;
  categories: string[];
  applications: string[];
  extensions: string[];
  mime: string[];
  /** An SPDX expression, as written. */
  license: string | null;
  ksVersion: string | null;
  /** `meta/xref` without `mime`, in the author's order. */
  xref: { key: string; values: string[] }[];
  /** The `-custom` keys of the top level and of `meta`. */
  custom: { key: string; values: string[] }[];
  doc: string | null;
  docRefs: string[];
}

/** Bytes that every file of a format has at one offset. */
export interface SignaturePart {
  offset: number;
  /** Lower-case hex without spaces, all of one length; a file has one of them. */
  values: string[];
  /** The type and the field that demand them. */
  type: string;
  field: string;
}

/** One format's model: what `format.json` holds. */
export interface Format extends FormatInfo {
  /** The ids of the specs that it imports directly. */
  imports: string[];
  /** The top-level type, then each nested one, in the author's order. */
  types: TypeDef[];
  enums: EnumDef[];
  signature: SignaturePart[];
}

/** The id of the spec that defines a type or enum, given its path (`gzip::flags`). */
export const formatOf = (path: string): string => path.split("::", 1)[0] ?? path;

/** The last name of a type's or enum's path. */
export const nameOf = (path: string): string => path.split("::").at(-1) ?? path;
