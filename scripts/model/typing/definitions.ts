import type { Format } from "../format.js";
import { membersOf, type DataType, type EnumDef, type Field, type TypeDef } from "../type.js";

/** A param, field or instance, with the type that has it. */
export interface Member {
  owner: TypeDef;
  field: Field;
  role: "param" | "field" | "instance";
}

const BUILT_IN = new Map<string, DataType>([
  ["bytes", { kind: "bytes" }],
  ["str", { kind: "string", encoding: null }],
  ["bool", { kind: "bool", endian: null }],
  ["b1", { kind: "bool", endian: null }],
  ["struct", { kind: "struct" }],
  ["io", { kind: "stream" }],
  ["any", { kind: "any" }],
]);

function builtIn(name: string): DataType | undefined {
  const [, letter, size] = /^([us](?=[1248]$)|f(?=[48]$)|b)(\d+)(?:le|be)?$/.exec(name) ?? [];
  if (!letter || BUILT_IN.has(name)) return BUILT_IN.get(name);
  if (letter === "b") return { kind: "bits", bits: Number(size), endian: "be" };
  const stored = { bytes: Number(size), endian: null };
  return letter === "f" ? { kind: "float", ...stored } : { kind: "int", signed: letter === "s", ...stored };
}

/** Finds what the names in a format and its imports stand for, as the compiler does. */
export class Definitions {
  readonly types: ReadonlyMap<string, TypeDef>;
  readonly enums: ReadonlyMap<string, EnumDef>;
  private readonly members = new Map<TypeDef, Map<string, Member>>();

  constructor(readonly formats: readonly Format[]) {
    this.types = new Map(formats.flatMap(({ types }) => types).map((type) => [type.path, type]));
    this.enums = new Map(formats.flatMap(({ enums }) => enums).map((each) => [each.path, each]));
  }

  /** A type's members by id: params, then fields, then instances. */
  membersOf(owner: TypeDef): ReadonlyMap<string, Member> {
    let members = this.members.get(owner);
    if (!members) {
      const [params, stored] = [owner.params.length, owner.params.length + owner.fields.length];
      const roleAt = (index: number) => (index < params ? "param" : index < stored ? "field" : "instance");
      members = new Map(membersOf(owner).map((field, i) => [field.id, { owner, field, role: roleAt(i) }]));
      this.members.set(owner, members);
    }
    return members;
  }

  /** The type that a cast or a `sizeof` in `from` names. */
  dataType(from: TypeDef, names: string[]): DataType {
    const type = this.userType(from.path, names);
    const named = names.length === 1 ? builtIn(names.join()) : undefined;
    return named ?? { kind: "user", path: type ?? names.join("::"), args: [], opaque: type === undefined };
  }

  /** The enum of a literal in `from`, given the names before its member. */
  enumNamed(from: TypeDef, names: string[]): EnumDef | undefined {
    const scopes = outwards(this.userType(from.path, names.slice(0, -1)) ?? from.path);
    return scopes.map((scope) => this.enums.get(`${scope}::${names.at(-1)}`)).find(Boolean);
  }

  private userType(from: string, [name, ...rest]: string[]): string | undefined {
    if (name === undefined) return from;
    const candidates = outwards(from).flatMap((scope) => [
      ...(`::${scope}`.endsWith(`::${name}`) ? [scope] : []),
      `${scope}::${name}`,
    ]);
    const found = [...candidates, name].find((path) => this.types.has(path));
    return found && this.userType(found, rest);
  }
}

/** A type's path, then that of each type around it. */
const outwards = (path: string): string[] =>
  path.split("::").map((_, up, steps) => steps.slice(0, steps.length - up).join("::"));
