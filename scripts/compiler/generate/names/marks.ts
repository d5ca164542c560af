import type { Naming } from "../../../model/naming.js";

/**
 * The compiler drops an id's last underscore in camel case and builds further names from it, so a repair
 * does not spell the new name itself. It appends a mark, which passes through every change of case, and
 * spells the marks out in the finished code. `!` sorts before all that an id holds, which keeps the order.
 */
export const MARKS = { suffix: "!KSYS", keyword: "!KSYK", module: "!KSYM" };

const MARK = /!KSY[SKM]/g;
const MARKED_NAME = /(?<!\w)\w+(?:!KSY[SKM]\w*)+/g;

/** Replaces the marks in generated code, or in one name, by a language's spelling. */
export function spellMarks(text: string, { suffix = "_", escaped }: Naming): string {
  if (!text.includes("!KSY")) return text;
  return text.replace(MARKED_NAME, (marked, offset: number) => {
    const name = marked.replace(MARK, (mark) => (mark === MARKS.suffix ? suffix : ""));
    if (marked.endsWith(MARKS.module) && name === name.toLowerCase()) return name + suffix;
    const isKeyword = marked.endsWith(MARKS.keyword) && escaped?.words.has(name);
    return escaped && isKeyword ? escaped.as(name, text.charAt(offset - 1)) : name;
  });
}
