import path from "node:path";
import { generate } from "../../targets/generate.js";
import { precompile } from "../../compiler/precompile.js";
import { type Precompiled } from "../../compiler/bridge/parsed.js";
import { drawDiagram } from "../../content/diagram/index.js";
import type { OutputFile } from "../../model/built.js";
import type { SourceFile } from "../../model/parser.js";
import type { Details, TextDiff } from "../../model/preview.js";
import type { SpecUnit } from "../../spec/collection.js";
import { graphviz } from "../../targets/graphviz/language.js";
import { targetById } from "../../targets/index.js";
import { alignModels } from "../diff/compare-models.js";
import { sourceOf, type UnitPair } from "../diff/pair-specs.js";
import { contrastDiagrams } from "./diagrams.js";
import { changedDocs } from "./docs.js";
import { diffFiles, type FilePair } from "./text-diff.js";

export interface DetailsRequest {
  pair: UnitPair;
  targets: string[];
  repairs: boolean;
  /** For this format's files, named from `/-/`. */
  folder: string;
  /** This format's share of the page's lines of diff, and of the bytes of all files. */
  lines: number;
  bytes: number;
}

export interface DetailsResult {
  details: Details;
  files: OutputFile[];
}

/** The most lines that one diff shows, however much room there is, and the fewest that are worth showing. */
const LINES = { spec: 600, code: 200, least: 12, perDoc: 30 };

/** Shows one format before and after: its spec, docs, diagram and generated code. */
export async function detailsOf(request: DetailsRequest): Promise<DetailsResult> {
  const { pair, targets, repairs } = request;
  const files: OutputFile[] = [];
  let { bytes, lines } = request;
  function publish(name: string, data: string): string | undefined {
    if (Buffer.byteLength(data) > bytes) return undefined;
    bytes -= Buffer.byteLength(data);
    files.push({ name: `-/${request.folder}/${name}`, data });
    return `${request.folder}/${name}`;
  }
  async function compare(
    pairs: FilePair[],
    grammar: string,
    name: string,
    room: number,
  ): Promise<TextDiff | undefined> {
    const result = await diffFiles(pairs, grammar, room < LINES.least ? 0 : Math.floor(room));
    // As `.txt`, every host shows the patch instead of offering to save it.
    return result && { ...result.diff, file: publish(`${name}.diff.txt`, result.patch) };
  }

  const spec = await compare(
    [[specFile(pair.old), specFile(pair.current)]],
    "yaml",
    "ksy",
    Math.min(LINES.spec, lines / 2),
  );
  lines -= spec?.hunks.flatMap((hunk) => hunk.lines).length ?? 0;
  const [old, current] = [pair.old, pair.current].map((unit) => unit && precompile(unit).compiled);
  const filesOf = (compiled: Precompiled, target: string) =>
    generate(compiled, targetById(target), { repairs }).parser?.files;

  const matching = old && current && alignModels(old, current, pair.renamedIds).matching;
  const docs = changedDocs(old?.formats[0], current?.formats[0], matching);
  const maxDocs = Math.min(100, Math.floor(request.lines / LINES.perDoc));

  const draw = (compiled: Precompiled | undefined) =>
    compiled && drawDiagram(filesOf(compiled, graphviz.id)?.[0]?.text ?? "", compiled.formats);
  const diagrams = contrastDiagrams(await draw(old), await draw(current)).flatMap(({ svg, ...diagram }) => {
    const file = publish(`${diagram.side.toLowerCase()}.svg`, svg);
    return file ? { ...diagram, file } : [];
  });

  const code: Details["code"] = [];
  for (const target of old && current ? targets : []) {
    const [before, after] = [old, current].map((compiled) => compiled && filesOf(compiled, target));
    if (before && after) {
      const pairs = after.map((file, index): FilePair => [before[index], file]);
      const diff = await compare(
        pairs,
        targetById(target).grammar,
        target,
        Math.min(LINES.code, lines / targets.length),
      );
      if (diff) code.push({ target, diff });
    } else if (before ?? after)
      code.push({ target, note: after ? "can now be generated" : "can no longer be generated" });
  }
  return {
    details: {
      spec,
      docs: docs.slice(0, maxDocs),
      hiddenDocs: Math.max(0, docs.length - maxDocs),
      diagrams,
      code,
    },
    files,
  };
}

const specFile = (unit: SpecUnit | undefined): SourceFile | undefined =>
  unit && { name: path.posix.basename(unit[0].file), text: sourceOf(unit[0]) };
