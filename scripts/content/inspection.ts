import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Precompiled } from "../compiler/bridge/parsed.js";
import { annotate } from "../inspect/annotate.js";
import { exampleExtension, examplesOf } from "../inspect/example/index.js";
import { describeFailure } from "../inspect/failure.js";
import { needsOf } from "../inspect/needs.js";
import { loadProgram } from "../inspect/node/load.js";
import { readSample } from "../inspect/node/samples.js";
import { scriptOf } from "../inspect/node/script.js";
import { paramInputs, parseParams } from "../inspect/params.js";
import { PROGRAM_FILE, type Program } from "../inspect/program.js";
import type { Reading } from "../inspect/reading.js";
import { TreeNode } from "../inspect/tree/node.js";
import { describeNode } from "../inspect/tree/selection.js";
import type { OutputFile } from "../model/built.js";
import type { Format } from "../model/format.js";
import type { InspectionView, ParamInput, SampleInfo } from "../model/inspection.js";
import type { Sample } from "../spec/samples.js";

type Annotated = NonNullable<InspectionView["annotated"]>;
type LoadedSample = { info: SampleInfo; data: Uint8Array };

/** The smallest samples are tried for the annotated dump, until one parses. */
const SAMPLES_TRIED = 3;
/** What disks take as a name, and what leaves room in a path for the folder of the site. */
const [MAX_NAME_BYTES, MAX_PATH_BYTES] = [255, 512];

export interface Inspection {
  /** Named from the format's folder. */
  files: OutputFile[];
  view: InspectionView;
  /** The annotated file, where it parses. */
  shown?: { sample: SampleInfo; reading: Reading };
}

/** The files that a format's inspector loads, and what its overview shows. Without a sample, `examples` invents one. */
export function inspectionContent(
  compiled: Precompiled,
  samples: Sample[],
  { examples = false } = {},
): Inspection {
  const { source, obstacle } = scriptOf(compiled);
  if (source === undefined) return { files: [], view: { obstacle, gaps: [], params: [], samples: [] } };
  const params = paramInputs(compiled.formats);
  const view: InspectionView = { gaps: needsOf(compiled.formats).gaps, params, samples: [] };
  const loaded = samples.map(load);
  let best: ReturnType<typeof annotateBest>;
  if (loaded.length === 0 && examples) {
    const program = loadProgram(source);
    const { files, obstacle, params: texts } = examplesOf(compiled, { program, count: 1 });
    loaded.push(...files.map((data) => generated(compiled.formats[0], data, params, new Map(texts))));
    best = annotateBest(program, loaded, parseParams(params, new Map(texts)));
    if (obstacle) view.noExample = obstacle;
  } else if (loaded.length > 0 && params.length === 0) best = annotateBest(loadProgram(source), loaded, []);
  const { reading, ...annotated } = best ?? {};
  return {
    files: [
      { name: PROGRAM_FILE, data: `export default ${source};\n` },
      ...loaded.map(({ info, data }) => ({ name: info.file, data })),
    ],
    view: {
      ...view,
      samples: loaded.map(({ info }) => info),
      ...(best && { annotated: annotated as Annotated }),
    },
    ...(best && reading && !best.failure && { shown: { sample: best.sample, reading } }),
  };
}

function generated(
  format: Format,
  data: Uint8Array,
  inputs: ParamInput[],
  texts: Map<string, string>,
): LoadedSample {
  const name = `generated.${exampleExtension(format)}`;
  const params = inputs.map(({ id, names }): [string, string] => {
    const text = texts.get(id) ?? "";
    return [id, names?.find(([, value]) => value === text)?.[0] ?? text];
  });
  const info: SampleInfo = { name, file: "example.bin", bytes: data.length, credit: null, isGenerated: true };
  return { info: params.length > 0 ? { ...info, params } : info, data };
}

function load({ name, path, credit }: Sample): LoadedSample {
  const data = readFileSync(path);
  return { info: { name, file: `samples/${storedName(name)}`, bytes: data.length, credit }, data };
}

function storedName(name: string): string {
  // GitHub's artifacts and Windows refuse these characters in a file's name.
  const stem = name.replace(
    /["*:<>?\\|\p{Cc}]/gu,
    (character) => `~${character.charCodeAt(0).toString(16)}~`,
  );
  // With this suffix no host serves a sample as HTML or SVG, which could run scripts on the site's origin.
  const stored = `${stem}.bin`;
  const fits = (text: string, bytes: number) => Buffer.byteLength(text) <= bytes;
  if (fits(stored, MAX_PATH_BYTES) && stored.split("/").every((step) => fits(step, MAX_NAME_BYTES)))
    return stored;
  return `~${createHash("sha256").update(name).digest("hex").slice(0, 32)}.bin`;
}

function annotateBest(
  program: Program,
  samples: LoadedSample[],
  params: unknown[],
): (Annotated & { reading: Reading }) | undefined {
  const bySize = samples.filter(({ data }) => data.length > 0).sort((a, b) => a.data.length - b.data.length);
  let fallback: ReturnType<typeof annotateBest>;
  for (const { info, data } of bySize.slice(0, SAMPLES_TRIED)) {
    const reading = readSample(program, data, { withRanges: true, params });
    const { failure } = describeNode(new TreeNode(reading));
    if (!failure) return { sample: info, reading, ...annotate(reading) };
    fallback ??= { sample: info, reading, ...annotate(reading), failure: describeFailure(failure) };
  }
  return fallback;
}
