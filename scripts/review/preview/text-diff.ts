import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatch } from "diff";
import { highlightLines } from "../../content/highlight/index.js";
import { limits } from "../../limits.js";
import type { SourceFile } from "../../model/parser.js";
import type { DiffLine, TextDiff } from "../../model/preview.js";

/** A file in two revisions; a side that lacks it is undefined. */
export type FilePair = [old: SourceFile | undefined, current: SourceFile | undefined];

/** Colours depend on all the lines before. Further down than this, a hunk is coloured by itself. */
const MAX_LINES_FROM_TOP = 4000;
/** Generated and minified files can have lines of megabytes. */
const MAX_LINE_LENGTH = 1000;

const linesOf = (text = "") => (text === "" ? [] : text.replace(/\n$/, "").split("\n"));

/** Compares files line by line, and colours the first `maxLines` of the result. Undefined where they are equal. */
export async function diffFiles(
  pairs: FilePair[],
  grammar: string,
  maxLines: number,
): Promise<{ diff: Omit<TextDiff, "file">; patch: string } | undefined> {
  const changed = pairs.filter(([old, current]) => old?.text !== current?.text);
  if (changed.length === 0) return undefined;
  const diff = { added: 0, removed: 0, hunks: [] as TextDiff["hunks"], isCut: false };
  const patches: StructuredPatch[] = [];
  let room = maxLines;
  for (const [old, current] of changed) {
    const patch = patchOf(old, current);
    patches.push(patch);
    const shown: { heading: string; lines: DiffLine[] }[] = [];
    for (const { oldStart, newStart, lines: all } of patch.hunks) {
      const lines = all.filter((line) => !line.startsWith("\\"));
      diff.added += lines.filter((line) => line.startsWith("+")).length;
      diff.removed += lines.filter((line) => line.startsWith("-")).length;
      diff.isCut ||= lines.length > room;
      const heading = `${(current ?? old)?.name}, line ${current ? newStart : oldStart}`;
      if (room > 0) shown.push({ heading, lines: numbered(lines.slice(0, room), oldStart, newStart) });
      room -= lines.length;
    }
    await colour(shown, "oldNumber", old?.text, grammar);
    await colour(shown, "newNumber", current?.text, grammar);
    diff.hunks.push(...shown);
  }
  return { diff, patch: formatPatch(patches, FILE_HEADERS_ONLY) };
}

function patchOf(...[old, current]: FilePair): StructuredPatch {
  const [oldFileName, newFileName] = [
    old ? `a/${old.name}` : "/dev/null",
    current ? `b/${current.name}` : "/dev/null",
  ];
  const options = { context: 3, maxEditLength: limits.diffEdits };
  const patch =
    old &&
    current &&
    structuredPatch(oldFileName, newFileName, old.text, current.text, undefined, undefined, options);
  if (patch) return patch;
  const [before, after] = [linesOf(old?.text), linesOf(current?.text)];
  const lines = [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)];
  const hunk = { oldStart: 1, oldLines: before.length, newStart: 1, newLines: after.length, lines };
  return { oldFileName, newFileName, oldHeader: undefined, newHeader: undefined, hunks: [hunk] };
}

function numbered(lines: string[], oldStart: number, newStart: number): DiffLine[] {
  return lines.map(([sign]) => ({
    ...(sign !== "+" && { oldNumber: oldStart++ }),
    ...(sign !== "-" && { newNumber: newStart++ }),
    html: "",
  }));
}

/** Fills in the HTML of the lines that one side has. */
async function colour(
  hunks: TextDiff["hunks"],
  side: "oldNumber" | "newNumber",
  text: string | undefined,
  grammar: string,
): Promise<void> {
  const source = linesOf(text).map((line) =>
    (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line).replaceAll("\r", " "),
  );
  const runs = hunks.map(({ lines }) => lines.filter((line) => line[side] !== undefined));
  const isNearTop = (run: DiffLine[]) => (run.at(-1)?.[side] ?? 0) <= MAX_LINES_FROM_TOP;
  const groups = [runs.filter(isNearTop).flat(), ...runs.filter((run) => !isNearTop(run))];
  for (const group of groups.filter((lines) => lines.length > 0)) {
    const first = isNearTop(group) ? 1 : (group[0]?.[side] ?? 1);
    const html = await highlightLines(
      `${source.slice(first - 1, group.at(-1)?.[side]).join("\n")}\n`,
      grammar,
    );
    for (const line of group) line.html = html[(line[side] ?? 0) - first] ?? "";
  }
}
