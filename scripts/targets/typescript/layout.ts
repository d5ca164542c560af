import { isInternal } from "../../model/custom-keys.js";
import type { Described } from "../../model/type.js";
import { unicodeEscape } from "../../text.js";
import { escapeBlockComment } from "../comments.js";

const WIDTH = 100;

/** Lines one level further in. An item may hold several lines. */
export const indented = (lines: string[]): string[] => lines.map((line) => line.replace(/^(?=.)/gm, "  "));

export const block = (head: string, body: string[], end = "}"): string[] =>
  body.length === 0 ? [`${head} {${end}`] : [`${head} {`, ...indented(body), end];

/** Groups of lines, with an empty line between those that have any. */
export const paragraphs = (...groups: string[][]): string[] =>
  groups.filter((group) => group.length > 0).flatMap((group, index) => (index > 0 ? ["", ...group] : group));

/** A list between `open` and `close`: on one line where it fits, and else indented, with full lines. */
export function wrapped(open: string, items: string[], close: string, width = WIDTH): string {
  const line = open + items.join(", ") + close;
  if (items.length < 2 || (line.length <= width && !line.includes("\n"))) return line;
  const rows: string[] = [];
  const isSimple = items.every((item) => !item.includes(" "));
  for (const item of items) {
    const joins = isSimple && rows.length > 0 && `${rows.at(-1)} ${item}`.length < WIDTH - 8;
    rows.push(joins ? `${rows.pop()} ${item},` : `${item},`);
  }
  return [open.trimEnd(), ...indented(rows), close.trimStart()].join("\n");
}

/** A member with its type. A long union has a line for each type. */
export function annotated(head: string, annotation: string): string {
  const line = `${head}: ${annotation}`;
  if (line.length <= WIDTH || annotation.includes("(")) return line;
  return [`${head}:`, ...indented(annotation.split(" | ").map((type) => `| ${type}`))].join("\n");
}

/** A call is indented and has more before it, so it is broken sooner than a whole line. */
export const called = (callee: string, ...args: string[]): string =>
  wrapped(`${callee}(`, args, ")", WIDTH - 30);

/** A string literal in which no character is invisible or ends a line. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (each) =>
    each.split("").map(unicodeEscape).join(""),
  );

export const hexByte = (byte: number): string => `0x${byte.toString(16).padStart(2, "0")}`;

/** The doc comment of a type, a member or an enum's member. */
export function docComment(described: Described): string[] {
  // A tag at the start of a line is an order to the compiler, and a spec's text gives none.
  const plain = (text: string) =>
    escapeBlockComment(text.trim())
      .replace(/@(?=ts-|internal|jsx)/g, "\\@")
      .split(/\r\n|[\n\r\u2028\u2029]/);
  const lines = [
    ...(described.doc?.trim() ? plain(described.doc) : []),
    ...(described.docRefs ?? []).flatMap((reference) => plain(`@see ${reference}`)),
    ...(isInternal(described) ? ["@internal"] : []),
  ];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}
