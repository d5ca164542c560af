import { nameOf, type Format } from "../model/format.js";
import { reserves, type Role } from "./naming.js";
import type { Target } from "./target.js";

/** An id that breaks a target's official code, and the id that repairs give it. */
export interface Rename {
  role: Role;
  /** The model path of the type or enum itself, or of the one that holds the member. */
  path: string;
  id: string;
  line: number;
  newId: string;
  /** Set where the id is not reserved, but is spelled like this other name: "the type `header`". */
  clashesWith?: string;
}

/** The ids of one format that a target cannot take. They depend on no other format. */
export function findRenames(format: Format, target: Target): Rename[] {
  const found = (role: Role, path: string, { id, line }: { id: string; line: number }): Rename[] =>
    reserves(target, role, id) ? [{ role, path, id, line, newId: `${id}_` }] : [];
  return [
    ...format.types.flatMap(({ path, line, params, fields, instances }) => [
      ...found(path === format.id ? "format" : "type", path, { id: nameOf(path), line }),
      ...params.flatMap((member) => found("param", path, member)),
      ...fields.flatMap((member) => found("field", path, member)),
      ...instances.flatMap((member) => found("instance", path, member)),
    ]),
    ...format.enums.flatMap(({ path, line, members }) => [
      ...found("enum", path, { id: nameOf(path), line }),
      ...members.flatMap((member) => found("enumMember", path, member)),
    ]),
  ];
}
