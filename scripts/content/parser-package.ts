import type { PackedParser, PackedSpecs } from "../model/packed.js";
import { allFiles, type SourceFile } from "../model/parser.js";
import type { Usage } from "../model/usage.js";
import { filesOf, renderGuide } from "./usage/guide.js";
import { parserPath } from "../model/target.js";
import { renderReadme } from "./usage/readme.js";
import { viewOf, type UsageInput } from "./usage/view.js";
import { deflate, zip, type Deflated } from "./zip.js";

export interface PackageInput extends UsageInput {
  /** The spec and all that it imports. */
  specs: readonly { file: string; bytes: Uint8Array }[];
}

/** A spec goes into the bundle of every target. */
const deflatedSpecs = new WeakMap<Uint8Array, Deflated>();

/** A parser's guide, and the bundle that holds all that the guide needs. */
export function packageParser(input: PackageInput): { usage: Usage; zip: Uint8Array } {
  const { usage, readme, folder, paths } = describeBundle(input);
  const entries = new Map(
    [readme, ...programFiles(input, usage)].map(({ name, text }) => [name, deflate(text)]),
  );
  for (const { file, bytes } of input.specs) {
    const content = deflatedSpecs.get(bytes) ?? deflate(bytes);
    deflatedSpecs.set(bytes, content);
    entries.set(paths.get(file) ?? file, content);
  }
  return { usage, zip: zip([...entries].map(([name, content]) => [`${folder}/${name}`, content])) };
}

/** A parser's guide, and what a compact site stores in the place of its files and its bundle. */
export function packParser(input: PackageInput): { usage: Usage; packed: PackedParser } {
  const { usage, readme, folder } = describeBundle(input);
  const [files, extras] = [allFiles(input.parser), [readme, ...filesOf(usage)]];
  return { usage, packed: { files, folder, sourcePrefix: parserPath(input.target, ""), extras } };
}

/** The part of a format's bundles that is the same for every target. */
export function packSpecs(specs: PackageInput["specs"]): PackedSpecs {
  const paths = specPaths(specs.map(({ file }) => file));
  return specs.map(({ file, bytes }) => ({
    name: paths.get(file) ?? file,
    text: Buffer.from(bytes).toString("latin1"),
  }));
}

function describeBundle(input: PackageInput) {
  const usage = renderGuide(viewOf(input));
  const paths = specPaths(input.specs.map(({ file }) => file));
  const readme = { name: "README.md", text: renderReadme(input, usage, paths) };
  return { usage, readme, paths, folder: `${input.formats[0].id}-${input.target.id}` };
}

/** The examples, the manifests and the parser, as a bundle lays them out. */
export function programFiles({ target, parser }: UsageInput, usage: Usage): SourceFile[] {
  const generated = allFiles(parser).map(({ name, text }) => ({ name: parserPath(target, name), text }));
  return [...filesOf(usage), ...generated];
}

/** Keeps the specs' folders, which their imports name. No path leaves the bundle or replaces another. */
function specPaths(files: string[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    files.map((file) => {
      const steps = file.split("/").filter((step) => !/^[. ]*$/.test(step));
      let name = steps.join("/").replace(/[\p{Cc}\\:*?"<>|]/gu, "_");
      while (taken.has(name.toLowerCase())) name = `imported/${name}`;
      taken.add(name.toLowerCase());
      return [file, `specs/${name}`];
    }),
  );
}
