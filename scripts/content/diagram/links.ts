import { nameOf } from "../../model/format.js";
import { expressionsOf } from "../../model/scope.js";
import type { Row, Table } from "./tables.js";

export interface End {
  table: Table;
  row: Row;
}

/** An arrow: from a field to the type that it `holds`, or to a field that `depends` on it. */
export interface Link {
  kind: "holds" | "depends";
  from: End;
  to: End;
}

/** An edge of the compiler's DOT that says that an expression reads a field. A repaired one ends in its old form. */
const DEPENDENCY = /^\t(?=.* \[color=)(?:.* \/\/ )?(\w+)(?::(\w+))? -> (\w+)(?::(\w+))?/gm;
const PORT_SUFFIX = /(?:__(?:if|repeat|valid)|_(?:pos|size|type))$/;

const MAX_CROWD = { holds: 24, depends: 6 };
/** More fields under one name than this are not told apart. */
const MAX_NAMESAKES = 16;

/** Every arrow between the rows of `tables`. */
export function linksOf(tables: Table[], dot: string): Link[] {
  const byPath = new Map(tables.map((table) => [table.path, table]));
  const ends = tables.flatMap((table) => table.rows.map((row) => ({ table, row })));
  const holds = ends.flatMap((from): Link[] => {
    const table = from.row.holds === undefined ? undefined : byPath.get(from.row.holds);
    return table ? [{ kind: "holds", from, to: { table, row: table.rows[0] } }] : [];
  });
  return withoutCrowds([...holds, ...dependencies(ends, dot)]);
}

/**
 * Arrows to a type that half the format holds, or from a field that half of it reads, would bury all others,
 * and the rows say the same in words. Such a type keeps its first arrow, which gives it a place.
 */
function withoutCrowds(links: Link[]): Link[] {
  const crowds = new Map<Row, Link[]>();
  const hubOf = ({ kind, from, to }: Link) => (kind === "holds" ? to : from).row;
  for (const link of links) {
    if (link.from.table === link.to.table) continue;
    const crowd = crowds.get(hubOf(link)) ?? [];
    crowds.set(hubOf(link), crowd);
    crowd.push(link);
  }
  return links.filter((link) => {
    const crowd = crowds.get(hubOf(link)) ?? [];
    if (link.from.table === link.to.table || crowd.length <= MAX_CROWD[link.kind]) return true;
    return link.kind === "holds" && link === crowd[0];
  });
}

/**
 * The compiler names a node after the last part of a type's path, so one name may stand for several types,
 * and it points at nodes and ports that it never declares. Each end is therefore looked up in the model.
 */
function dependencies(ends: End[], dot: string): Link[] {
  const named = new Map<string, End[]>();
  for (const end of ends) {
    if (!end.row.field) continue;
    const [type, id] = [nameOf(end.table.path), end.row.field.id];
    for (const name of [
      `${type}__seq:${id}`,
      `${type}__params:${id}`,
      `${type}__param__${id}`,
      `${type}__inst__${id}`,
    ])
      named.set(name, [...(named.get(name)?.slice(0, MAX_NAMESAKES) ?? []), end]);
  }
  const find = (node = "", port = "") =>
    named.get(`${node}:${port.replace(PORT_SUFFIX, "")}`) ?? named.get(node);

  const links = new Map<string, Link>();
  for (const [, fromNode, fromPort, toNode, toPort] of dot.matchAll(DEPENDENCY)) {
    const [sources = [], readers = []] = [find(fromNode, fromPort), find(toNode, toPort)];
    if (Math.max(sources.length, readers.length) > MAX_NAMESAKES) continue;
    for (const to of readers) {
      const from = nearest(sources, to.table.path);
      if (from && from !== to && (readers.length === 1 || mentions(to, from)))
        links.set(`${from.row.anchor} ${to.row.anchor}`, { kind: "depends", from, to });
    }
  }
  return [...links.values()];
}

function mentions({ row: { field } }: End, source: End): boolean {
  const words = field ? expressionsOf(field).flatMap((text) => text.split(/\W+/)) : [];
  return words.some((word) => word === source.row.field?.id);
}

/** The candidate whose type shares the longest start of its path with `path`. */
function nearest(candidates: End[], path: string): End | undefined {
  const steps = path.split("::");
  const shared = ({ table }: End) => {
    const differs = table.path.split("::").findIndex((step, index) => step !== steps[index]);
    return differs < 0 ? table.path.split("::").length : differs;
  };
  return candidates.toSorted((a, b) => shared(b) - shared(a))[0];
}
