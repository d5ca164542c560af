import { generate } from "../../targets/generate.js";
import { precompile } from "../../compiler/precompile.js";
import { type Precompiled } from "../../compiler/bridge/parsed.js";
import { slicedIntegers } from "../../content/bit-slices.js";
import { drawDiagram } from "../../content/diagram/index.js";
import { gzipped } from "../../content/gzip.js";
import { inspectionContent } from "../../content/inspection.js";
import { packSpecs } from "../../content/parser-package.js";
import { outputOf } from "../../content/usage/output.js";
import type { FormatSummary } from "../../model/built.js";
import { packedFiles } from "../../model/packed.js";
import type { SourceFile } from "../../model/parser.js";
import { problemInFile } from "../../spec/document.js";
import { readInfo } from "../../spec/info.js";
import { graphviz } from "../../targets/graphviz/language.js";
import { targetById } from "../../targets/index.js";
import { sourceHash } from "../../verify/store.js";
import type { Stopwatch } from "../stopwatch.js";
import type { BuiltFormat, BuiltParser } from "./built-format.js";
import { describeFormat } from "./describe.js";
import type { FormatJob } from "./job.js";
import { listingOf } from "./listing.js";
import { buildParser } from "./parser.js";

/** The overview has much else to show; the whole spec has a page of its own. */
const OVERVIEW_SPEC_LINES = 600;

/** The unit of work: everything that follows from one spec, its imports and the options. */
export async function compileFormat(job: FormatJob, watch: Stopwatch): Promise<BuiltFormat> {
  const { document, problems, compiled } = await watch.time("check", () => precompile(job.unit));
  problems.push(...job.skipped);
  const info = readInfo(document);
  const {
    view: inspection,
    files = [],
    shown,
  } = compiled
    ? await watch.time("inspect", () => inspectionContent(compiled, job.samples, job.options))
    : {};
  const parsers: BuiltParser[] = [];
  const hashes: FormatSummary["parsers"] = [];
  let dot: SourceFile | undefined;
  for (const target of job.options.targets.map(targetById)) {
    if (!compiled) break;
    const { parser, problem } = await watch.time("generate", () => generate(compiled, target, job.options));
    if (problem) problems.push(problem);
    if (!parser) continue;
    if (target === graphviz) dot = parser.files[0];
    const built = await buildParser(job, compiled.formats, target, parser, watch);
    const text =
      shown && outputOf({ ...job.options, formats: compiled.formats, target, parser }, shown.reading);
    if (shown && text) built.page.output = { text, sample: shown.sample };
    parsers.push(built);
    hashes.push({ target: target.id, sourceHash: sourceHash(target, parser) });
  }

  const { svg, diagram } = compiled ? await watch.time("draw", () => diagramOf(compiled, dot, job)) : {};
  if (diagram && "error" in diagram) {
    const message = `the diagram cannot be drawn: ${diagram.error}`;
    problems.push(problemInFile(info.file, { severity: "warning", rule: "diagram-failed", message }));
  }

  const file = { name: `${info.id}.ksy`, text: document.text };
  const list = (listingLines: number) =>
    watch.time("highlight", () => listingOf(file, "yaml", { ...job.options, listingLines }));
  const spec = await list(Math.min(OVERVIEW_SPEC_LINES, job.options.listingLines));
  const fullSpec = spec.shownLines < spec.lines ? await list(Infinity) : undefined;
  const formats = compiled?.formats ?? [];
  if (job.options.compact && compiled)
    files.push(gzipped(packedFiles.specs, JSON.stringify(packSpecs(job.unit))));
  const isRunnable =
    inspection !== undefined && inspection.obstacle === undefined && inspection.params.length === 0;
  const overview = {
    info,
    formats,
    slicedIntegers: slicedIntegers(formats),
    spec,
    fullSpec,
    diagram,
    inspection,
  };
  const content = { overview, svg, parsers, files };
  return {
    ...(await watch.time("describe", () =>
      describeFormat(info, formats, problems, hashes, { isRunnable, text: document.text }),
    )),
    content,
  };
}

/** A format has its diagram even where the Graphviz target is left out. */
async function diagramOf(compiled: Precompiled, listed: SourceFile | undefined, { options }: FormatJob) {
  const dot = listed ?? generate(compiled, graphviz, options).parser?.files[0];
  const drawn = await drawDiagram(dot?.text ?? "", compiled.formats);
  if ("error" in drawn) return { svg: undefined, diagram: drawn };
  return { svg: drawn.svg, diagram: { width: drawn.width, height: drawn.height } };
}
