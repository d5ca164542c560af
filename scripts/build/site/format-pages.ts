import path from "node:path";
import { gzipped } from "../../content/gzip.js";
import type { OutputFile } from "../../model/built.js";
import { packedFiles, type PackedParts } from "../../model/packed.js";
import type { FormatContext, SiteInfo } from "../../model/pages.js";
import type { Problem } from "../../model/problem.js";
import type { Spec } from "../../spec/collection.js";
import { decodeText } from "../../spec/text.js";
import { limits } from "../../limits.js";
import { writeFiles } from "../files.js";
import type { FormatContent } from "../format/built-format.js";
import { jsonDocument } from "./documents.js";
import { page } from "./renderer.js";

const EXCERPT_CHARACTERS = 400;

/** Writes a format's folder into the site at `root`. */
export async function writeFormat(
  root: string,
  site: SiteInfo,
  context: FormatContext,
  spec: Spec,
  { overview, svg, parsers, files }: FormatContent,
): Promise<void> {
  const { slug, problems } = context.entry;
  // An oversized spec was read only in part.
  const text = spec.size > limits.specBytes ? "" : decodeText(spec.bytes).text;
  const model = overview.formats[0] ?? { ...overview.info, imports: [], types: [], enums: [], signature: [] };
  const downloads: OutputFile[] = [
    { name: `${slug}.ksy`, data: text },
    { name: "format.json", data: jsonDocument({ ...model, problems }) },
    ...(svg === undefined
      ? []
      : [site.isCompact ? gzipped(`${slug}.svg.gz`, svg) : { name: `${slug}.svg`, data: svg }]),
    ...parsers.flatMap(({ target, zip }) => (zip ? { name: `${slug}-${target}.zip`, data: zip } : [])),
    ...parsers.flatMap((parser) => parser.files),
    ...files,
  ];
  writeFiles(path.join(root, slug), downloads);

  const content = { ...overview, excerpts: excerptsOf(text, problems) };
  const packed: PackedParts | undefined = site.isCompact ? {} : undefined;
  writeFiles(root, [
    await page(site, `${slug}/index.html`, "overview", { context, content }, packed),
    await page(site, `${slug}/ksy.html`, "spec", { context, listing: overview.fullSpec ?? overview.spec }),
  ]);
  if (packed && Object.keys(packed).length > 0)
    writeFiles(root, [
      gzipped(`${slug}/${packedFiles.reference}`, JSON.stringify(packed, Object.keys(packed).sort())),
    ]);
  for (const target of site.targets) {
    const content = parsers.find((parser) => parser.target === target.id)?.page;
    writeFiles(root, [await page(site, `${slug}/${target.id}.html`, "parser", { context, target, content })]);
  }
}

function excerptsOf(text: string, problems: Problem[]): Record<number, string> {
  const lines = problems.length > 0 ? text.split("\n") : [];
  return Object.fromEntries(
    problems.map(({ line }) => [line, (lines[line - 1] ?? "").slice(0, EXCERPT_CHARACTERS)]),
  );
}
