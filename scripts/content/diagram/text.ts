// Diagrams are set in a monospaced font, so that text is measured by counting.

/** Control, private and direction marks, and all else that XML forbids. */
const UNSHOWN = /[\p{C}]/gu;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\uff60\u{10000}-\u{10ffff}]/gu;

/** How many character cells a text takes. */
export const columnsOf = (text: string): number => text.replace(WIDE, "  ").length;

/** Breaks a text into at most `maxLines` lines of `columns` cells, at spaces or punctuation where it can. */
export function wrap(text: string, columns: number, maxLines: number): string[] {
  const visible = text
    .slice(0, 8 * columns * maxLines)
    .split(/[\t\n\r]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .join(" ")
    .replace(UNSHOWN, "\ufffd");
  const lines: string[] = [];
  let line = "";
  for (const word of visible.split(/(?<=[ (.]|::)/)) {
    for (const piece of columnsOf(word) > columns ? word : [word]) {
      if (columnsOf((line + piece).trimEnd()) > columns) {
        lines.push(line.trimEnd());
        line = "";
      }
      line += piece;
    }
  }
  lines.push(line);
  return lines.length > maxLines ? [...lines.slice(0, maxLines - 1), "…"] : lines;
}
