import type { ParamInput } from "../model/inspection.js";

/** A param, field or instance, with what the engine and its views need to know of it. */
export interface Member {
  id: string;
  /** Its name in the generated code. */
  key: string;
  /** An `instance` is read from a stream; a `value` is computed. */
  role: "param" | "seq" | "instance" | "value";
  /** The type of one item, as a spec would name it. Empty for a switch, where only the value can tell. */
  typeName: string;
  /** The path of the enum that names its values. */
  enum?: string;
  /** Its range may start and end inside a byte. */
  isBits?: true;
  /** Set, to its width, where the members of its enum are bits that combine. */
  flagBits?: number;
  /** It says nothing about one file: it is the same in all, or a helper. */
  isDull?: true;
  process?: string;
  doc?: string;
}

export interface TypeSchema {
  /** `gzip::flags` */
  path: string;
  /** The names that lead to its class, starting with that of its module. */
  classPath: string[];
  /** Params, then `seq`, then instances. */
  members: Member[];
  /** Its `-webide-representation`. */
  representation?: string;
  doc?: string;
}

export interface EnumSchema {
  path: string;
  /** Values are in decimal. */
  members: { value: string; id: string; doc?: string }[];
}

/** A format and all that it imports, as far as reading a file needs them. */
export interface Schema {
  /** The top-level type comes first. */
  types: TypeSchema[];
  enums: EnumSchema[];
  /** What the top-level type must be given. */
  params: ParamInput[];
}

/** A generated file. It calls `define` as an AMD module does. */
export type ProgramModule = (define: unknown, $trace: unknown, $int: unknown) => void;

/** A format, ready to be run over bytes: what its script exports. */
export interface Program {
  schema: Schema;
  modules: [name: string, load: ProgramModule][];
}

/** The script's name in a format's folder. */
export const PROGRAM_FILE = "inspector.js";
