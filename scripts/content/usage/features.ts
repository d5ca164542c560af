import { type Format } from "../../model/format.js";
import { innerImports } from "../../model/scope.js";
import { membersOf, partsOf } from "../../model/type.js";

/** What a format and its imports ask of a language. Each guide states the ones that its language lacks. */
export interface Features {
  /** Types that the spec names but does not define. */
  opaqueTypes: string[];
  /** Custom `process` routines, with their dotted packages. */
  routines: string[];
  encodings: string[];
  hasZlib: boolean;
  /** `contents` or `valid`. */
  hasChecks: boolean;
  hasParams: boolean;
  hasEnums: boolean;
  /** How many members the largest enum has. */
  largestEnum: number;
  hasInstances: boolean;
  hasUnsigned64: boolean;
  hasInteger64: boolean;
  /** Integers that a signed 32-bit one cannot hold. */
  hasLargeIntegers: boolean;
  /** Bit fields of more than 32 bits. */
  hasWideBits: boolean;
  /** Some of the specs set `ks-debug` and others do not. */
  hasMixedDebug: boolean;
  hasImportCycle: boolean;
  /** A field is of a type that lies inside another spec, as `riff::chunk` does. */
  readsInnerImport: boolean;
}

const BUILT_IN_ROUTINES = new Set(["zlib", "xor", "rol", "ror"]);

/** Finds the features that a format uses, with all that it imports. */
export function featuresOf(formats: readonly Format[]): Features {
  const types = formats.flatMap((format) => format.types);
  const fields = types.flatMap(membersOf);
  const parts = fields.flatMap((field) => partsOf(field.type));
  const routines = unique(fields.flatMap(({ process }) => process?.match(/^[a-z][\w.]*/)?.[0] ?? []));
  const longs = parts.flatMap((part) => (part.kind === "int" && part.bytes === 8 ? part : []));
  return {
    opaqueTypes: unique(parts.flatMap((part) => (part.kind === "user" && part.opaque ? part.path : []))),
    routines: routines.filter((name) => !BUILT_IN_ROUTINES.has(name)),
    encodings: unique(parts.flatMap((part) => (part.kind === "string" ? (part.encoding ?? []) : []))),
    hasZlib: routines.includes("zlib"),
    hasChecks: fields.some((field) => field.contents !== undefined || field.valid),
    hasParams: types.some((type) => type.params.length > 0),
    hasEnums: parts.some((part) => part.kind === "enum"),
    largestEnum: formats
      .flatMap((format) => format.enums)
      .reduce((most, { members }) => Math.max(most, members.length), 0),
    hasInstances: fields.some((field) => field.pos !== undefined),
    hasUnsigned64: longs.some((part) => !part.signed),
    hasInteger64: longs.length > 0,
    hasLargeIntegers: parts.some((part) => part.kind === "int" && (part.bytes ?? 0) >= (part.signed ? 8 : 4)),
    hasWideBits: parts.some((part) => part.kind === "bits" && part.bits > 32),
    hasMixedDebug: new Set(formats.map((format) => format.types[0]?.isDebug)).size > 1,
    hasImportCycle: hasImportCycle(formats),
    readsInnerImport: formats.flatMap(innerImports).length > 0,
  };
}

/** Whether the parser calls code that the user must write. */
export const needsUserCode = ({ opaqueTypes, routines }: Features): boolean =>
  opaqueTypes.length + routines.length > 0;

/** Takes away the specs that import nothing that is left; only a cycle keeps any to the end. */
function hasImportCycle(formats: readonly Format[]): boolean {
  const left = new Set(formats.map(({ id }) => id));
  const importers = formats.filter(({ imports }) => imports.some((id) => left.has(id)));
  return importers.length > 0 && (importers.length === formats.length || hasImportCycle(importers));
}

const unique = (texts: string[]) => [...new Set(texts)];
