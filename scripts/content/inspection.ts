import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Precompiled } from "../compiler/bridge/parsed.js";
import { annotate } from "../inspect/annotate.js";
import { describeFailure } from "../inspect/failure.js";
import { needsOf } from "../inspect/needs.js";
import { loadProgram } from "../inspect/node/load.js";
import { readSample } from "../inspect/node/samples.js";
import { scriptOf } from "../inspect/node/script.js";
import { paramInputs } from "../inspect/params.js";
import { PROGRAM_FILE, type Program } from "../inspect/program.js";
import { TreeNode } from "../inspect/tree/node.js";
import { describeNode } from "../inspect/tree/selection.js";
import type { OutputFile } from "../model/built.js";
import type { InspectionView, SampleInfo } from "../model/inspection.js";
import type { Sample } from "../spec/samples.js";

type LoadedSample = { info: SampleInfo; data: Uint8Array };

/** The smallest samples are tried for the annotated dump, until one parses. */
const SAMPLES_TRIED = 3;
/** What disks take as a name, and what leaves room in a path for the folder of the site. */
const [MAX_NAME_BYTES, MAX_PATH_BYTES] = [255, 512];

/** The files that a format's inspector loads, named from the format's folder, and what its overview shows. */
export function inspectionContent(
  compiled: Precompiled,
  samples: Sample[],
): { files: OutputFile[]; view: InspectionView } {
  const { source, obstacle } = scriptOf(compiled);
  if (source === undefined) return { files: [], view: { obstacle, gaps: [], params: [], samples: [] } };
  const loaded = samples.map(load);
  const params = paramInputs(compiled.formats);
  const annotated =
    loaded.length > 0 && params.length === 0 ? annotateBest(loadProgram(source), loaded) : undefined;
  return {
    files: [
      { name: PROGRAM_FILE, data: `export default ${source};\n` },
      ...loaded.map(({ info, data }) => ({ name: info.file, data })),
    ],
    view: {
      gaps: needsOf(compiled.formats).gaps,
      params,
      samples: loaded.map(({ info }) => info),
      ...(annotated && { annotated }),
    },
  };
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

function annotateBest(program: Program, samples: LoadedSample[]): InspectionView["annotated"] {
  const bySize = samples.filter(({ data }) => data.length > 0).sort((a, b) => a.data.length - b.data.length);
  let fallback: InspectionView["annotated"];
  for (const { info, data } of bySize.slice(0, SAMPLES_TRIED)) {
    const reading = readSample(program, data, { withRanges: true });
    const { failure } = describeNode(new TreeNode(reading));
    if (!failure) return { sample: info, ...annotate(reading) };
    fallback ??= { sample: info, ...annotate(reading), failure: describeFailure(failure) };
  }
  return fallback;
}
