import { formatOf, type Format } from "../../model/format.js";
import type { Field, TypeDef } from "../../model/type.js";
import { innermost, valueTypeOf } from "../../model/typing/value-type.js";

const pathsIn = (fields: Field[]) =>
  fields.map(({ type }) => innermost(valueTypeOf(type))).flatMap((type) => ("path" in type ? type.path : []));

/** The classes through whose names a type's header reaches nested types and enums: before and after its own nested types. */
function scopesNamedBy({ params, parent, fields, instances }: TypeDef): [before: string[], after: string[]] {
  const scopes = (paths: string[]) => paths.flatMap((path) => /^(.*)::/.exec(path)?.[1] ?? []);
  return [scopes([...pathsIn(params), parent ?? ""]), scopes(pathsIn([...fields, ...instances]))];
}

const isWithin = (inner: string, outer: string) => `${inner}::`.startsWith(`${outer}::`);
/** The compiler writes a type before its nested ones, and those in the order of their names. */
const sortKey = (path: string) => path.replaceAll("::", " ");

/** Whether a header names something inside one of its classes before it has defined that class. */
export const looksAhead = ({ id, types }: Format): boolean =>
  types.some((type) => {
    const [before, after] = scopesNamedBy(type);
    const scopes = [...before, ...after.filter((scope) => !isWithin(scope, type.path))];
    return scopes.some((scope) => formatOf(scope) === id && sortKey(scope) > sortKey(type.path));
  });

/** The formats that import each other with this one, if any of them names something inside another. */
export function tangledWith(format: Format, formats: Format[]): Format[] {
  const byId = new Map(formats.map((each) => [each.id, each]));
  const reach = ({ imports }: Format) => {
    const found = new Set(imports);
    for (const id of found) for (const next of byId.get(id)?.imports ?? []) found.add(next);
    return found;
  };
  const reached = reach(format);
  const cycle = reached.has(format.id)
    ? formats.filter((each) => reached.has(each.id) && reach(each).has(format.id))
    : [];
  const namesAnother = ({ id, types }: Format) =>
    types
      .flatMap(scopesNamedBy)
      .flat()
      .some((scope) => cycle.some((other) => other.id !== id && other.id === formatOf(scope)));
  return cycle.some(namesAnother) ? cycle : [];
}
