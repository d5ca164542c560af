import type { FormatSummary } from "../../model/built.js";
import type { CatalogueEntry, FormatContext, FormatLink } from "../../model/pages.js";
import type { Preview } from "../../model/preview.js";
import { compareText, sortProblems } from "../../model/problem.js";
import type { Verification } from "../../model/verification.js";
import { unitOf, type Collection, type Spec } from "../../spec/collection.js";
import { idFromFileName } from "../../spec/info.js";
import { assignSlugs } from "./catalogue.js";
import { ImportGraph } from "./import-graph.js";

export interface Library {
  collection: Collection;
  /** Of the specs that are in the site. */
  summaries: Map<Spec, FormatSummary>;
  /** By source hash. */
  verifications: Map<string, Verification>;
  preview: Preview | undefined;
}

/** Relates the formats of a site to each other. The result is in the order of their slugs. */
export function relateFormats({
  collection,
  summaries,
  verifications,
  preview,
}: Library): Map<Spec, FormatContext> {
  const slugs = assignSlugs(collection.specs);
  const changed = new Map(preview?.formats.map((format) => [format.file, format]));
  const entries = new Map<Spec, CatalogueEntry>();
  const usesByFile = new Map<string, FormatContext["usesElsewhere"]>();
  // In the order of the specs, not that in which workers finished them.
  for (const spec of collection.specs.filter((each) => summaries.has(each))) {
    const { importedUses, ...summary } = summaries.get(spec) as FormatSummary;
    const slug = slugs.get(spec.file) ?? summary.id;
    const status = changed.get(spec.file)?.status;
    const problems = sortProblems([
      ...summary.problems,
      ...collection.problems.filter(({ file }) => file === spec.file),
    ]);
    entries.set(spec, { ...summary, slug, problems, ...(status && { status }) });
    for (const { file, ...use } of importedUses) {
      if (!usesByFile.has(file)) usesByFile.set(file, []);
      usesByFile.get(file)?.push({ ...use, slug });
    }
  }

  const graph = new ImportGraph(collection);
  const link = (spec: Spec): FormatLink => {
    const entry = entries.get(spec);
    const id = spec.id ?? idFromFileName(spec.file);
    return entry ? { id, title: entry.title, slug: entry.slug } : { id, title: id };
  };
  const contextOf = (spec: Spec, entry: CatalogueEntry): FormatContext => ({
    entry,
    imports: graph.importsOf(spec).map(link),
    importedBy: graph.importersOf(spec).map(link),
    entryFormats: graph.entriesOf(spec, (part) => entries.get(part)?.needsHost ?? false).map(link),
    reachable: unitOf(collection, spec)
      .filter((other) => other !== spec && entries.get(other)?.isCompiled)
      .map(link),
    usesElsewhere: usesByFile.get(spec.file) ?? [],
    verifications: Object.fromEntries(
      entry.parsers.map(({ target, sourceHash }) => [target, verifications.get(sourceHash)]),
    ),
    changes: changed.get(spec.file)?.changes ?? [],
  });
  const bySlug = [...entries].sort(([, a], [, b]) => compareText(a.slug, b.slug));
  return new Map(bySlug.map(([spec, entry]) => [spec, contextOf(spec, entry)]));
}
