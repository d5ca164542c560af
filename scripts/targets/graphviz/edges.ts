import { repaired, rewrite } from "../../compiler/generate/session.js";

const TABLE = /^\t*(\w+) \[label=<<TABLE.*?<\/TABLE>>\];$/gms;
const EDGE = /^\t(\w+)(?::(\w+))? -> (\w+)(?::(\w+))? (\[.*\];)$/gm;
const PARAM_END = /(?<=^\t)(\w+)__params:(\w+)_(?:type|size)(?= -> )/gm;

const paramTable = (node: string, id: string) =>
  `${node} [label=<<TABLE BORDER="0" CELLBORDER="1" CELLSPACING="0"><TR><TD BGCOLOR="#E0FFE0">param</TD><TD>${id}</TD></TR></TABLE>>];`;

/** The compiler draws arrows from a table of params that it never writes. Each such param gets a box. */
export function withParamNodes(dot: string): string {
  const tables = new Map<string, Set<string>>();
  const note = { kind: "stray-node", message: "Each param that an expression reads has a box of its own." };
  const linked = rewrite(note, dot, PARAM_END, (_, type = "", id = "") => {
    const node = `${type}__param__${id}`;
    tables.set(type, (tables.get(type) ?? new Set<string>()).add(paramTable(node, id)));
    return node;
  });
  const declared = linked.replace(/^(\t+)(\w+)__seq \[label=/gm, (line, indent: string, type: string) => {
    const own = [...(tables.get(type) ?? [])];
    tables.delete(type);
    return own.map((table) => `${indent}${table}\n`).join("") + line;
  });
  // What is left belongs to the types of other specs, which have no cluster here.
  const others = [...tables.values()].flatMap((own) => [...own]);
  return declared.replace(/\}\s*$/, (end) => others.map((table) => `\t${table}\n`).join("") + end);
}

/** An arrow to a cell that its table lacks makes `dot` warn, so it goes to the table as a whole. */
export function withoutDeadPorts(dot: string): string {
  // Of two tables with one name, `dot` keeps the later.
  const tables = new Map(Array.from(dot.matchAll(TABLE), ([table, node]) => [node, table]));
  const ports = new Set(
    [...tables].flatMap(([node, table]) =>
      Array.from(table.matchAll(/ PORT="(\w+)"/g), ([, port]) => `${node}:${port}`),
    ),
  );
  const end = (node: string, port: string | undefined) =>
    ports.has(`${node}:${port}`) ? `${node}:${port}` : node;
  return dot.replace(
    EDGE,
    (
      line,
      from: string,
      fromPort: string | undefined,
      to: string,
      toPort: string | undefined,
      style: string,
    ) => {
      const mended = `\t${end(from, fromPort)} -> ${end(to, toPort)} ${style}`;
      if (mended === line) return line;
      const message = "Arrows to a cell that a table lacks go to the table; a comment keeps the cell's name.";
      return repaired({ kind: "dead-port", message }, `${mended} // ${line.slice(1, -style.length - 1)}`);
    },
  );
}
