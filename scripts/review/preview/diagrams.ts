import type { Diagram } from "../../content/diagram/index.js";

type Drawn = Extract<Diagram, { svg: string }>;

/** A row of a diagram: its link, its background and its texts. */
const ROW = /<a href="([^"]*)"[^>]*>(<rect [^>]*?)fill="[^"]*"\/>(.*?)<\/a>/g;
const TINTS = { Before: "#ffd7d5", After: "#bff0cb" };

/** The diagrams to show side by side, with the rows that the other lacks tinted. None where they are equal. */
export function contrastDiagrams(
  old: Diagram | undefined,
  current: Diagram | undefined,
): (Drawn & { side: keyof typeof TINTS })[] {
  const [before, after] = [old, current].map((diagram) =>
    diagram && "svg" in diagram ? diagram : undefined,
  );
  if (before?.svg === after?.svg) return [];
  return [
    ...(before ? [{ ...before, side: "Before" as const, svg: tinted(before, after, TINTS.Before) }] : []),
    ...(after ? [{ ...after, side: "After" as const, svg: tinted(after, before, TINTS.After) }] : []),
  ];
}

const contentOf = (link = "", texts = "") => link + texts.replace(/<[^>]*>/g, " ");

/** It also drops the links, which lead to anchors of the format's own page. */
function tinted({ svg }: Drawn, other: Drawn | undefined, tint: string): string {
  const shared =
    other && new Set(Array.from(other.svg.matchAll(ROW), ([, link, , texts]) => contentOf(link, texts)));
  return svg
    .replace(ROW, (row, link: string, rect: string, texts: string) =>
      !shared || shared.has(contentOf(link, texts)) ? row : `${rect}fill="${tint}"/>${texts}`,
    )
    .replace(/<\/?a(?: [^>]*)?>/g, "");
}
