import { nameOf, type Format } from "./format.js";
import type { EnumDef, Field } from "./type.js";
import type { Role, Site } from "./naming.js";

/** The ids that one type declares, in the author's order. */
export interface Scope {
  members: Site[];
  /** Its nested types, then each enum with its members. */
  types: Site[];
}

const parentOf = (path: string) => path.slice(0, Math.max(path.lastIndexOf("::"), 0));
const known = new WeakMap<Format, Scope[]>();

/** Every id that a format declares, by scope. The format's own id has the first scope to itself. */
export function scopesOf(format: Format): Scope[] {
  const scopes = known.get(format) ?? findScopes(format);
  known.set(format, scopes);
  return scopes;
}

function findScopes(format: Format): Scope[] {
  const byPath = new Map(
    format.types.map((owner) => {
      const sites = (role: Role, fields: Field[]): Site[] =>
        fields
          .filter(({ id }) => !id.startsWith("_"))
          .map((field) => ({ role, id: field.id, line: field.line, path: owner.path, owner, format, field }));
      const members = [
        ...sites("param", owner.params),
        ...sites("field", owner.fields),
        ...sites("instance", owner.instances),
      ];
      return [owner.path, { owner, members, types: [] as Site[] }];
    }),
  );
  const top: Scope = { members: [], types: [] };
  for (const type of format.types) {
    const { path, line } = type;
    const scope = byPath.get(parentOf(path));
    const owner = scope?.owner ?? type;
    (scope ?? top).types.push({
      role: scope ? "type" : "format",
      id: nameOf(path),
      line,
      path,
      owner,
      format,
    });
  }
  for (const { path, line, members } of format.enums) {
    const scope = byPath.get(parentOf(path));
    if (!scope) continue;
    const place = { path, owner: scope.owner, format };
    scope.types.push({ role: "enum", id: nameOf(path), line, ...place });
    for (const { id, line } of members) scope.types.push({ role: "enumMember", id, line, ...place });
  }
  return [top, ...byPath.values()];
}

/** Tells one declaration from all others in a spec and its imports. */
export function keyOf({ role, path, id }: Pick<Site, "role" | "path" | "id">): string {
  if (role === "format" || role === "type") return `type ${path}`;
  if (role === "enum") return `enum ${path}`;
  return `${role === "enumMember" ? "label" : "member"} ${path} ${id}`;
}

/** A declaration in a message: "the field `size`". */
export const describeSite = ({ role, id }: Pick<Site, "role" | "id">): string =>
  `the ${role === "enumMember" ? "enum member" : role} \`${id}\``;

/** Whether some expression of a format names a member of an enum, as in `color::red`. */
export function namesMembersOf({ path, members }: EnumDef, format: Format): boolean {
  const model = JSON.stringify(format.types).replaceAll(" ", "");
  return members.some(({ id }) => model.includes(`${nameOf(path)}::${id}`));
}
