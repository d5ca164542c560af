import { anchors } from "../../model/addresses.js";
import { formatOf, type Format } from "../../model/format.js";
import { partsOf, type DataType, type Field, type TypeDef } from "../../model/type.js";
import { columnsOf, wrap } from "./text.js";
import { contentText, notesOf, positionText, sizeText, typeText } from "./wording.js";

/** Lengths in pixels. Monospaced fonts are at most 0.61 em wide. */
export const metrics = { font: 12, column: 7.3, line: 15, padding: 3, margin: 8 };

/** Longer text wraps, and then is cut: the reference that a row links to has all of it. */
const MAX = { cellColumns: 36, noteColumns: 48, lines: 6 };

/** Text placed in a row, by character column and line. */
export interface Label {
  role: "title" | "heading" | "number" | "name" | "type" | "note";
  text: string;
  column: number;
  line: number;
}

export interface Row {
  kind: "title" | "heading" | "field" | "case";
  labels: Label[];
  /** From the top of the table. */
  top: number;
  height: number;
  anchor?: string;
  field?: Field;
  /** The path of the user type that it reads. */
  holds?: string | undefined;
}

/** A type as it is drawn. One from another spec has only its title. */
export interface Table {
  path: string;
  isImported: boolean;
  rows: [Row, ...Row[]];
  width: number;
  height: number;
}

type Draft = Omit<Row, "top" | "height">;

const cell = (text: string) => wrap(text, MAX.cellColumns, MAX.lines);
const widest = (texts: string[]) => texts.reduce((most, text) => Math.max(most, columnsOf(text)), 0);
const casesOf = ({ type }: Field) => (type.kind === "switch" ? type.cases : []);

const labels = (role: Label["role"], lines: string[], column: number, first = 0): Label[] =>
  lines.map((text, index) => ({ role, text, column, line: first + index }));

const heldBy = (type: DataType) =>
  type.kind === "switch" ? undefined : partsOf(type).find((part) => part.kind === "user")?.path;

/** A table for each type of a format, then one for each type that it takes from other specs. */
export function tablesOf(format: Format): Table[] {
  const own = format.types.map((type) => stack(type.path, format, rowsOf(type)));
  const others = new Set(own.flatMap(({ rows }) => rows.flatMap((row) => row.holds ?? [])));
  for (const { path } of own) others.delete(path);
  return [...own, ...[...others].map((path) => stack(path, format, []))];
}

function rowsOf(type: TypeDef): Draft[] {
  const placed = [...type.fields, ...type.instances.filter((field) => field.value === undefined)];
  const members = [...type.params, ...type.fields, ...type.instances];
  const names = members.flatMap((field) => [field.id, ...casesOf(field).map(({ value }) => `  ${value}`)]);
  const posEnd = placed.length > 0 ? widest(["pos", ...placed.map(positionText)]) : 0;
  const sizeEnd = posEnd && posEnd + 1 + widest(["size", ...placed.map(sizeText)]);
  const nameAt = sizeEnd && sizeEnd + 2;
  const typeAt = nameAt + Math.min(widest(names), MAX.cellColumns + 2) + 2;

  const numbers = (role: Label["role"], pos: string, size: string) => [
    ...labels(role, [pos], posEnd - pos.length),
    ...labels(role, [size], sizeEnd - size.length),
  ];
  const fieldRows = (field: Field, isRead: boolean): Draft[] => {
    const anchor = anchors.field(type.path, field.id);
    const [name, content] = [cell(field.id), cell(contentText(field))];
    const notes = notesOf(field).flatMap((note) => wrap(note, MAX.noteColumns, MAX.lines));
    const own = [
      ...(isRead ? numbers("number", positionText(field), sizeText(field)) : []),
      ...labels("name", name, nameAt),
      ...labels("type", content, typeAt),
      ...labels("note", notes, nameAt + 2, Math.max(name.length, content.length)),
    ];
    const cases = casesOf(field).map(({ value, type: chosen }): Draft => {
      const shown = [
        ...labels("note", cell(value), nameAt + 2),
        ...labels("type", cell(typeText(chosen)), typeAt),
      ];
      return { kind: "case", labels: shown, anchor, holds: heldBy(chosen) };
    });
    const holds = isRead ? heldBy(field.type) : undefined;
    return [{ kind: "field", labels: own, anchor, field, holds }, ...cases];
  };
  const section = (name: string, fields: Field[], isRead: boolean): Draft[] => {
    if (fields.length === 0) return [];
    const heading = [
      ...(isRead ? numbers("heading", "pos", "size") : []),
      ...labels("heading", [name], nameAt),
    ];
    return [{ kind: "heading", labels: heading }, ...fields.flatMap((field) => fieldRows(field, isRead))];
  };
  const computed = type.instances.filter((field) => field.value !== undefined);
  return [
    ...section("params", type.params, false),
    ...section("seq", type.fields, true),
    ...section("instances", placed.slice(type.fields.length), true),
    ...section("values", computed, false),
  ];
}

function stack(path: string, format: Format, drafts: Draft[]): Table {
  const isImported = formatOf(path) !== format.id;
  const name = isImported || path === format.id ? path : path.slice(`${format.id}::`.length);
  let [width, height] = [0, 0];
  const place = (draft: Draft): Row => {
    const lines = draft.labels.reduce((most, { line }) => Math.max(most, line + 1), 1);
    const row = { ...draft, top: height, height: lines * metrics.line + 2 * metrics.padding + 1 };
    height += row.height;
    for (const { column, text } of draft.labels) width = Math.max(width, column + columnsOf(text));
    return row;
  };
  const title = place({
    kind: "title",
    labels: labels("title", wrap(name, MAX.noteColumns, MAX.lines), 0),
    ...(!isImported && { anchor: anchors.type(path) }),
  });
  const rows: Table["rows"] = [title, ...drafts.map(place)];
  return { path, isImported, rows, width: Math.ceil(width * metrics.column) + 2 * metrics.margin, height };
}
