import { EVENT_ID } from "js-yaml";
import type { Problem } from "../../model/problem.js";
import { problemInFile, type SpecDocument } from "../../spec/document.js";
import { readEvents } from "../../spec/yaml-events.js";
import { whyNotSwitchable } from "./catalog.js";

const MARKER = /^#+[ \t]*ksy-gallery:/;
const SYNTAX =
  "Write `# ksy-gallery: ignore rule, other-rule -- reason`, or `ignore-file` for the whole spec.";

export interface Suppressions {
  hides(problem: Problem): boolean;
  /** The comments that are not understood. They hide nothing. */
  problems: Problem[];
}

/** Reads a spec's `# ksy-gallery: ignore ...` comments. docs/check.md defines their syntax and reach. */
export function readSuppressions({ file, text, root }: SpecDocument): Suppressions {
  const ranges: { rule: string; first: number; last: number }[] = [];
  const problems: Problem[] = [];
  const lines = root && text.includes("ksy-gallery:") ? splitComments(text) : [];
  for (const [index, { code, comment }] of lines.entries()) {
    if (!MARKER.test(comment)) continue;
    const complain = (message: string) => {
      const finding = { severity: "warning", rule: "invalid-suppression", message, hint: SYNTAX } as const;
      problems.push({ ...problemInFile(file, finding), line: index + 1, column: code.length + 1 });
    };
    const [directive = ""] = comment.replace(MARKER, "").split(/\s--(?:\s|$)/, 1);
    const [verb = "", ...names] = directive.split(/[\s,]+/).filter(Boolean);
    const reach = verb === "ignore-file" ? { first: 1, last: Infinity } : blockFrom(index, lines);
    if (verb !== "ignore" && verb !== "ignore-file")
      complain(`\`${verb}\` is neither \`ignore\` nor \`ignore-file\``);
    else if (names.length === 0) complain(`\`${verb}\` names no rule`);
    else if (!reach) complain("nothing follows this comment");
    else
      for (const rule of names) {
        const fault = whyNotSwitchable(rule);
        if (fault) complain(fault);
        else ranges.push({ rule, ...reach });
      }
  }
  const hides = ({ rule, line }: Problem) =>
    ranges.some((range) => range.rule === rule && range.first <= line && line <= range.last);
  return { hides, problems };
}

interface Line {
  code: string;
  comment: string;
}

/** A `#` inside a scalar, such as a `doc` that quotes a suppression, starts no comment. */
function splitComments(text: string): Line[] {
  const { source, events, positionOf } = readEvents(text);
  const scalars = events
    .filter((event) => event.type === EVENT_ID.SCALAR)
    .filter((each) => each.valueStart >= 0);
  const comments = new Map<number, string>();
  let next = 0;
  for (const { index } of source.matchAll(/(?<=^|\s)#/g)) {
    while ((scalars[next]?.valueEnd ?? Infinity) <= index) next++;
    const { line } = positionOf(index);
    if (index < (scalars[next]?.valueStart ?? Infinity) && !comments.has(line))
      comments.set(line, source.slice(index, source.indexOf("\n", index)));
  }
  return text.split("\n").map((line, index) => {
    const comment = comments.get(index + 1) ?? "";
    return { code: line.slice(0, line.length - comment.length), comment };
  });
}

/** From a comment to the end of the key or list item that it stands beside or above. */
function blockFrom(comment: number, lines: Line[]): { first: number; last: number } | undefined {
  let head: { indent: number; isItem: boolean } | undefined;
  for (let index = comment; index < lines.length; index++) {
    const code = lines[index]?.code ?? "";
    const indent = code.search(/\S/);
    if (indent < 0) continue;
    const isItem = /^-(\s|$)/.test(code.slice(indent));
    // A list may stand at the indentation of its key.
    if (head && indent <= head.indent && !(indent === head.indent && isItem && !head.isItem))
      return { first: comment + 1, last: index };
    head ??= { indent, isItem };
  }
  return head && { first: comment + 1, last: Infinity };
}
