import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { templates } from "../../content/usage/guide.js";
import type { Target } from "../../model/target.js";
import type { Batch, Bundle, Reader } from "../../targets/toolchain.js";
import { describe, type Session } from "../checkers.js";
import { readerView } from "./view.js";

/** Compiling and linking cost most at the start, so one program reads for many parsers. */
const MOST_BUNDLES = 120;
const MOST_CHARACTERS = 4_000_000;

/** A reader that was built for some parsers, or why it could not be for one. */
export type Built =
  { bundles: Bundle[]; batch: Batch; error?: undefined } | { bundles: Bundle[]; error: string };

const filesOf = (bundle: Bundle): [string, string][] =>
  [...bundle.manifests, ...bundle.parserFiles].map((name) => [
    name,
    readFileSync(path.join(bundle.folder, name), "utf8"),
  ]);

/** Groups bundles so that no group has two different files of one name. */
function grouped(bundles: Bundle[], jobs: number): Bundle[][] {
  const size = Math.ceil(bundles.length / (jobs * Math.ceil(bundles.length / jobs / MOST_BUNDLES)));
  const groups: { bundles: Bundle[]; texts: Map<string, string>; characters: number }[] = [];
  for (const bundle of bundles) {
    const files = filesOf(bundle).slice(bundle.manifests.length);
    const fits = ({ bundles, texts, characters }: (typeof groups)[number]) =>
      bundles.length < Math.max(size, 20) &&
      characters < MOST_CHARACTERS &&
      files.every(([name, text]) => (texts.get(name.toLowerCase()) ?? text) === text);
    const group = groups.find(fits) ?? { bundles: [], texts: new Map<string, string>(), characters: 0 };
    if (group.bundles.push(bundle) === 1) groups.push(group);
    for (const [name, text] of files) {
      if (!group.texts.has(name.toLowerCase())) group.characters += text.length;
      group.texts.set(name.toLowerCase(), text);
    }
  }
  return groups.map(({ bundles }) => bundles);
}

/** Builds readers for all bundles. A parser is blamed only where it fails alone. */
export async function buildReaders(
  session: Session,
  target: Target,
  reader: Reader,
  bundles: Bundle[],
): Promise<Built[]> {
  const build = async (group: Bundle[]): Promise<Built[]> => {
    const folder = mkdtempSync(path.join(session.shell.folder, "reader-"));
    const files = new Map(group.flatMap(filesOf));
    files.set(reader.file, templates.render(`${target.language}/reader`, readerView(target, group)));
    for (const [name, text] of files) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), text);
    }
    const batch = {
      folder,
      sources: [...new Set(group.flatMap(({ parserFiles }) => parserFiles)), reader.file],
    };
    for (const command of reader.build?.(batch) ?? []) {
      const outcome = await session.shell.run({ cwd: folder, ...command });
      if (outcome.isOk) continue;
      if (group.length === 1) return [{ bundles: group, error: describe(session, outcome) }];
      return (await Promise.all(split(group, outcome.stdout + outcome.stderr).map(build))).flat();
    }
    return [{ bundles: group, batch }];
  };
  return (await Promise.all(grouped(bundles, session.shell.jobs).map(build))).flat();
}

/** Each bundle whose file has an error goes alone. Where the errors name none, the group is halved. */
function split(group: Bundle[], errors: string): Bundle[][] {
  const named = new Set([...errors.matchAll(/([\w!]+\.\w+)[:(]\d/g)].map(([, name]) => name));
  const suspects = group.filter(({ parserFiles }) =>
    parserFiles.some((file) => named.has(path.basename(file))),
  );
  const rest = group.filter((bundle) => !suspects.includes(bundle));
  const half = suspects.length > 0 ? rest.length : Math.ceil(rest.length / 2);
  return [...suspects.map((bundle) => [bundle]), rest.slice(0, half), rest.slice(half)].filter(
    (part) => part.length > 0,
  );
}
