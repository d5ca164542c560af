import { settingsForSpec } from "../../config/named-specs.js";
import { loadSettings, type Flags } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import { loadSpecs, loadUnit, unitOf, type Spec, type SpecUnit } from "../../spec/collection.js";
import { kindOf } from "../../spec/discover.js";
import { readDocument } from "../../spec/document.js";
import { readInfo } from "../../spec/info.js";
import { hasExtension } from "../file-names.js";
import { findInputs, isNamedFor, stemOf, type Input } from "./inputs.js";

/** Which spec reads which files. */
export interface Plan {
  /** The spec folder, from which problems are named. */
  dir: string;
  jobs: { unit: SpecUnit; files: string[] }[];
  /** Files that no spec is for. */
  unpaired: Input[];
}

const infoOf = ({ file, bytes }: Spec) => readInfo(readDocument(file, bytes));

/** Pairs the files of a command line with a spec, or with the specs of a folder. */
export function planDump(spec: string, patterns: string[], flags: Flags): Promise<Plan> {
  return (kindOf(spec) === "folder" ? planForFolder : planForSpec)(spec, patterns, flags);
}

async function planForSpec(spec: string, patterns: string[], flags: Flags): Promise<Plan> {
  const settings = await settingsForSpec(spec, flags);
  const unit = loadUnit(spec, settings);
  const inputs = findInputs(patterns);
  // Of a mixed folder, only the files with the format's extension are meant.
  const extensions = inputs.some(({ isFromFolder }) => isFromFolder) ? infoOf(unit[0]).extensions : [];
  const isOwn = ({ file }: Input) => hasExtension(file, extensions);
  const isMixed = inputs.some((input) => input.isFromFolder && isOwn(input));
  const isMeant = (input: Input) => !isMixed || !input.isFromFolder || isOwn(input);
  const files = inputs.filter(isMeant).map(({ file }) => file);
  return { dir: settings.dir, jobs: [{ unit, files }], unpaired: inputs.filter((input) => !isMeant(input)) };
}

async function planForFolder(dir: string, patterns: string[], flags: Flags): Promise<Plan> {
  const collection = loadSpecs(await loadSettings(dir, flags));
  const filesBySpec = new Map<Spec, string[]>();
  const unpaired: Input[] = [];
  for (const input of findInputs(patterns)) {
    // A spec too broken to have an id goes by its file name, so that its error is reported.
    const [spec, twin] = collection.specs.filter((each) =>
      each.id === null
        ? stemOf(each.file) === stemOf(input.file)
        : each.id === stemOf(input.file) && isNamedFor(input.file, infoOf(each)),
    );
    if (spec && twin)
      throw new UsageError(`both ${spec.file} and ${twin.file} are for ${input.file}; name one of them`);
    if (spec) filesBySpec.set(spec, [...(filesBySpec.get(spec) ?? []), input.file]);
    else unpaired.push(input);
  }
  if (filesBySpec.size === 0) throw new UsageError(`no file is named <id>.<extension> for a spec in ${dir}`);
  return {
    dir,
    jobs: [...filesBySpec].map(([spec, files]) => ({ unit: unitOf(collection, spec), files })),
    unpaired,
  };
}
