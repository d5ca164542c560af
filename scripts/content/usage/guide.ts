import path from "node:path";
import { Eta } from "eta";
import type { SourceFile } from "../../model/parser.js";
import type { Usage, UsageBlock } from "../../model/usage.js";
import { packageRoot } from "../../paths.js";
import type { View } from "./view.js";

/** The templates, by their path under templates. They write code, so nothing is escaped or trimmed. */
export const templates = new Eta({
  views: path.join(packageRoot, "templates"),
  autoEscape: false,
  autoTrim: false,
  cache: true,
});

const HEADING = /^## (.+) \{#([\w-]+)\}\n/m;
const FENCE = /^```(\w+)(?: (\S+))?\n(.*?)^```$/ms;

/**
 * Renders a language's guide. Its template gives Markdown: a list of caveats, then sections headed
 * `## Title {#anchor}`. A fence with a name after its grammar is a file, which goes into the bundle.
 */
export function renderGuide(view: View): Usage {
  const [top = "", ...rest] = templates.render("shared/guide", view).split(HEADING);
  const sections = groupsOf(3, rest).map(([title = "", id = "", body = ""]) => ({
    id,
    title,
    blocks: blocksOf(body),
  }));
  return { sections, caveats: top.split(/^- /m).map(unwrap).filter(Boolean) };
}

/** The example programs and manifests that a guide shows. */
export function filesOf(usage: Usage): SourceFile[] {
  return usage.sections
    .flatMap(({ blocks }) => blocks)
    .flatMap((block) =>
      "code" in block && block.fileName ? { name: block.fileName, text: block.code } : [],
    );
}

function blocksOf(body: string): UsageBlock[] {
  return groupsOf(4, body.split(FENCE)).flatMap(([prose = "", grammar, fileName, code]) => [
    ...prose
      .split(/\n{2,}/)
      .map((paragraph) => ({ markdown: unwrap(paragraph) }))
      .filter(({ markdown }) => markdown),
    ...(grammar && code ? [{ code: `${code.trimEnd()}\n`, grammar, ...(fileName && { fileName }) }] : []),
  ]);
}

const unwrap = (paragraph: string) => paragraph.trim().replace(/\s*\n\s*/g, " ");

function groupsOf<Item>(size: number, items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
