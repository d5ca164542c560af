/** A map in a text. `order` has, for each place, the index of the entry that goes there. */
export interface Reordering {
  /** The offset of each key. */
  starts: number[];
  order: number[];
  isFlow: boolean;
  isTop: boolean;
}

/** An entry's text, and what lies between it and the next, which stays where it is. */
interface Piece {
  entry: string;
  gap: string;
}

/** Moves whole entries, with their comments. The text keeps its length; it stays as it is where that is unsafe. */
export const reordered = (text: string, map: Reordering): string =>
  (map.isFlow ? inFlow(text, map) : inBlock(text, map)) ?? text;

const joined = (pieces: Piece[], order: number[]) =>
  pieces.map(({ gap }, index) => (pieces[order[index] ?? index]?.entry ?? "") + gap).join("");

function inFlow(text: string, { starts, order }: Reordering): string | undefined {
  const [first = 0, end] = [starts[0], endOfFlowEntry(text, starts.at(-1) ?? 0)];
  const whole = text.slice(first, end);
  // A comment here may belong to either neighbour.
  if (/\s#/.test(whole.replace(QUOTED, ""))) return undefined;
  const pieces = starts.map((start, index) => {
    const part = text.slice(start, starts[index + 1] ?? end);
    const entry = part.trimEnd().replace(/,$/, "").trimEnd();
    return { entry, gap: part.slice(entry.length) };
  });
  return text.slice(0, first) + joined(pieces, order) + text.slice(end);
}

/** A quote starts a string only at the start of a value. */
const QUOTED = /(?<=[:,[{]\s*|^)(?:"(?:\\.|[^"\\])*"|'(?:''|[^'])*')/gs;

function endOfFlowEntry(text: string, start: number): number {
  const token = new RegExp(`${QUOTED.source}|[[\\]{}]`, "gs");
  token.lastIndex = start;
  let depth = 0;
  for (let match; (match = token.exec(text));) {
    if (match[0] === "[" || match[0] === "{") depth++;
    if ((match[0] === "]" || match[0] === "}") && depth-- === 0) return match.index;
  }
  return text.length;
}

const lineStart = (text: string, offset: number) =>
  offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;

function inBlock(text: string, { starts, order, isTop }: Reordering): string | undefined {
  const [first = 0] = starts;
  const lead = text.slice(lineStart(text, first), first);
  const indent = " ".repeat(lead.length);
  // The comments above a file or a list item are about all of it.
  const heads = starts.map((start, index) =>
    index === 0 && (isTop || lead !== indent) ? lineStart(text, start) : headOf(text, start, indent),
  );
  const [from = 0, end] = [heads[0], endOfBlockEntry(text, starts.at(-1) ?? 0, lead.length)];
  const pieces = heads.map((head, index) => {
    const part = text.slice(head, heads[index + 1] ?? end);
    const entry = `${part.trimEnd()}${/^.*\n/.exec(part.slice(part.trimEnd().length))?.[0] ?? ""}`;
    return { entry: index === 0 ? entry.replace(lead, indent) : entry, gap: part.slice(entry.length) };
  });
  const result = joined(pieces, order);
  const keyLine = result.search(/^ *[^\s#]/m);
  // On a list item's first line a suppression covers the item, and elsewhere one key.
  const lineAt = (all: string, at: number) => all.slice(at, all.indexOf("\n", at));
  const edges =
    lead !== indent ? [lineAt(text, from), result.slice(0, keyLine) + lineAt(result, keyLine)] : [];
  if (isTop) edges.push(text.slice(0, from));
  if (order[0] !== 0 && /ksy-gallery:\s*ignore\s/.test(edges.join("\n"))) return undefined;
  return (
    text.slice(0, from) +
    result.slice(0, keyLine) +
    lead +
    result.slice(keyLine + lead.length) +
    text.slice(end)
  );
}

/** Where the comments start that stand right above a key. `#  - id` is rather a part of the entry before. */
function headOf(text: string, key: number, indent: string): number {
  const comment = new RegExp(`^${indent}#(?! {2}| ?- )`);
  let head = lineStart(text, key);
  while (head > 0 && comment.test(text.slice(lineStart(text, head - 1), head)))
    head = lineStart(text, head - 1);
  return head;
}

/** After the last line that is indented below a key. A list may stand at the indentation of its key. */
function endOfBlockEntry(text: string, key: number, indent: number): number {
  let end = text.indexOf("\n", key) + 1;
  for (let at = end; at < text.length;) {
    const next = text.indexOf("\n", at) + 1;
    const line = text.slice(at, next);
    const depth = line.search(/\S/);
    if (depth > indent || (depth === indent && /^ *-\s/.test(line))) end = next;
    else if (depth >= 0 && line[depth] !== "#") break;
    at = next;
  }
  return end;
}
