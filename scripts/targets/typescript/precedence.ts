import { applied, grouped } from "../../model/numbers/code.js";

const PRODUCT = ["*", "/", "%"];
const SUM = ["+", "-", ...PRODUCT];

/** The operators that may stand without parentheses to the left and to the right of another. */
const BARE = new Map<string, [left: string[], right: string[]]>([
  ["+", [SUM, PRODUCT]],
  ["-", [SUM, PRODUCT]],
  ["*", [["*"], []]],
  ["|", [["|"], []]],
]);

/** The operators of some code that lie outside all brackets and strings. */
function operatorsIn(code: string): string[] {
  let outline = code.replace(/"(?:\\.|[^"\\])*"/g, "s");
  for (let before = ""; outline !== before;)
    [before, outline] = [outline, outline.replace(/[([{][^()[\]{}]*[)\]}]/g, "s")];
  return outline.split(/\s+/).filter((_, index) => index % 2 === 1);
}

/** An operator between its operands, with the parentheses that a person would write. */
export function joinedBy(operator: string, codes: string[]): string {
  const bare = BARE.get(operator);
  if (!bare || codes.length !== 2) return applied(operator, codes);
  return codes
    .map((code, side) => {
      const inner = operatorsIn(code);
      return inner.length > 0 && inner.every((each) => bare[side]?.includes(each)) ? code : grouped(code);
    })
    .join(` ${operator} `);
}
