import { formatOf, type Format } from "../../model/format.js";
import { membersOf, partsOf, type EnumDef, type Field, type TypeDef } from "../../model/type.js";
import { child, type YamlNode } from "../../spec/node.js";
import { remembering, type Matching } from "./matching.js";

/** The path of the type that holds a type or enum; empty for a top-level type. */
export const parentOf = (path: string): string => path.split("::").slice(0, -1).join("::");

/** The models of a spec and its imports, with their YAML: as compiled, or as sketched. */
export interface Models {
  formats: Format[];
  specs: { id: string; document: { root: YamlNode } }[];
}

/** One revision of a format and its imports, indexed. */
export class Side {
  readonly formats: Format[];
  readonly types: Map<string, TypeDef>;
  readonly enums: Map<string, EnumDef>;
  private readonly roots: Map<string, YamlNode>;
  private readonly users = new Map<string, { owner: TypeDef; field: Field }[]>();

  constructor(
    { formats, specs }: Models,
    readonly matching: Matching,
  ) {
    this.formats = formats;
    this.types = new Map(formats.flatMap(({ types }) => types).map((type) => [type.path, type]));
    this.enums = new Map(formats.flatMap(({ enums }) => enums).map((each) => [each.path, each]));
    this.roots = new Map(specs.map(({ id, document }) => [id, document.root]));
    for (const owner of this.types.values())
      for (const field of [...owner.fields, ...owner.instances.filter(({ value }) => value === undefined)])
        for (const part of partsOf(field.type)) {
          if (part.kind !== "user") continue;
          if (!this.users.has(part.path)) this.users.set(part.path, []);
          this.users.get(part.path)?.push({ owner, field });
        }
  }

  /** The fields that read a type. */
  usersOf(type: TypeDef): { owner: TypeDef; field: Field }[] {
    return this.users.get(type.path) ?? [];
  }

  readonly membersById = remembering(
    (type: TypeDef) => new Map(membersOf(type).map((each) => [each.id, each])),
  );

  /** A type's YAML, for what the model leaves out. */
  nodeOf(path: string): YamlNode | undefined {
    const steps = path.split("::").slice(1);
    return child(this.roots.get(formatOf(path)), ...steps.flatMap((name) => ["types", name]));
  }

  /** What the new revision calls a type or enum of this one. */
  latestPath(kind: "types" | "enums", path: string): string {
    const definition = this[kind].get(path);
    return definition ? this.matching.latest(definition).path : path;
  }
}

/** Two revisions of a format, and which of their parts are the same thing. */
export interface Sides {
  old: Side;
  current: Side;
  matching: Matching;
  /** Under the field of each revision. `matching` pairs only fields that stayed in their type. */
  crossings: Map<Field, Crossing>;
}

/** A field that moved into another type. */
export interface Crossing {
  old: [owner: TypeDef, field: Field];
  current: [owner: TypeDef, field: Field];
  /** It is still read between the same fields. */
  isInPlace: boolean;
}
