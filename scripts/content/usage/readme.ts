import type { Usage, UsageBlock } from "../../model/usage.js";
import { templates } from "./guide.js";
import { codeSpan } from "./text.js";
import type { UsageInput } from "./view.js";

/** A bundle's README: the page's guide without the files that lie beside it, and each spec's licence. */
export function renderReadme(input: UsageInput, usage: Usage, specPaths: Map<string, string>): string {
  return templates.render("shared/readme", {
    id: input.formats[0].id,
    generator: input.target.isOwn ? "ksy-gallery" : "the Kaitai Struct compiler 0.11",
    targetName: input.target.name,
    caveats: usage.caveats,
    sections: usage.sections.map(({ title, blocks }) => ({ title, paragraphs: blocks.flatMap(toMarkdown) })),
    // A repair may quote a spec's text.
    repairs: input.parser.repairs.map(({ format, message }) => ({ format, message: inert(message) })),
    specs: input.formats.map(({ file, license }) => ({
      path: codeSpan(specPaths.get(file) ?? file),
      license: license && codeSpan(license),
    })),
  });
}

function toMarkdown(block: UsageBlock): string[] {
  if ("markdown" in block) return [block.markdown];
  const language = block.grammar === "shellscript" ? "sh" : block.grammar;
  return block.fileName ? [] : [`\`\`\`${language}\n${block.code}\`\`\``];
}

/** Keeps a sentence's code spans, and lets nothing else in it be markup. */
function inert(sentence: string): string {
  return sentence.replace(/`([^`]+)`|[^\w .,:;'()-]/gu, (match, code?: string) =>
    code ? codeSpan(code) : `&#${match.codePointAt(0)};`,
  );
}
