import { readdirSync } from "node:fs";
import path from "node:path";
import { distance } from "fastest-levenshtein";
import type { Problem } from "../model/problem.js";
import { isInside, posixRelative, realPath } from "../paths.js";
import { kindOf } from "./discover.js";
import { problemAt, type SpecDocument } from "./document.js";
import { child, entriesOf, itemsOf, textOf, type YamlNode } from "./node.js";

/** An entry of `meta/imports`. */
export interface ImportRequest {
  name: string;
  path: string[];
}

/** The imports of a type and of the types in it: the compiler accepts `meta/imports` at any depth. */
export function importRequests(type: YamlNode | undefined, typePath: string[] = []): ImportRequest[] {
  const own = itemsOf(child(type, "meta", "imports")).flatMap((item, index) => {
    const name = textOf(item);
    return name === undefined ? [] : { name, path: [...typePath, "meta", "imports", String(index)] };
  });
  const nested = entriesOf(child(type, "types")).flatMap(([name, { value }]) =>
    importRequests(value, [...typePath, "types", name]),
  );
  return [...own, ...nested];
}

export interface ImportScope {
  /** Real paths: the spec folder first, then the import paths. Nothing else is read. */
  roots: [string, ...string[]];
  /** The real paths of the known specs, to suggest the nearest one. */
  known: string[];
}

/** Finds the real path of an imported spec. `folder` holds the importing one. */
export function resolveImport(
  request: ImportRequest,
  importer: SpecDocument,
  folder: string,
  scope: ImportScope,
): { found?: string; problem?: Problem } {
  const { roots } = scope;
  const isAllowed = (file: string) => roots.some((root) => isInside(file, root));
  const shown = (file: string) => posixRelative(roots[0], file);
  const fail = (rule: string, message: string, hint: string) => ({
    problem: problemAt(importer, request.path, { severity: "error", rule, message, hint }),
  });
  const bases = request.name.startsWith("/") ? roots : [folder];
  const candidates = bases.map((base) => path.join(base, `${request.name}.ksy`));
  const outside = `the import \`${request.name}\` leads outside the spec folder and the import paths`;

  const allowed = candidates.filter((file) => isAllowed(realPath(file)));
  const exact = allowed.find((file) => kindOf(file) === "file");
  if (exact) return { found: realPath(exact) };
  if (allowed.length === 0) return fail("import-outside", outside, "Allow its folder with --import-path.");

  const matches = [...new Set(allowed.flatMap((file) => matchIgnoringCase(file, roots)))];
  const [only, ...others] = matches;
  if (only && others.length === 0) {
    // `.KSY` is as good as `.ksy`; an import does not spell the extension.
    if (allowed.some((file) => file.slice(0, -4) === only.slice(0, -4))) return { found: realPath(only) };
    const problem = problemAt(importer, request.path, {
      severity: "warning",
      rule: "import-case",
      message: `the import \`${request.name}\` matches ${shown(only)} only when case is ignored`,
      hint: "Spell both alike: the official compiler fails on this under Linux.",
    });
    return { found: realPath(only), problem };
  }
  if (only) {
    const message = `the import \`${request.name}\` could be ${matches.map(shown).join(" or ")}`;
    return fail("import-missing", message, "Spell it exactly like one of them.");
  }
  const message = `cannot find the import \`${request.name}\`; looked for ${allowed.map(shown).join(", ")}`;
  return fail("import-missing", message, suggest(request.name, folder, scope));
}

/** The files that Windows or macOS would open for this path, among those that may be read. */
function matchIgnoringCase(file: string, roots: string[]): string[] {
  const fold = (name: string) => name.normalize().toLowerCase();
  const isAllowed = (entry: string) => roots.some((root) => isInside(realPath(entry), root));
  let found = roots.filter((root) => isInside(file, root)).slice(0, 1);
  for (const step of posixRelative(found[0] ?? file, file).split("/")) {
    found = found
      .filter((folder) => kindOf(folder) === "folder")
      .flatMap((folder) =>
        readdirSync(folder)
          .filter((name) => fold(name) === fold(step))
          .sort()
          .map((name) => path.join(folder, name)),
      )
      .filter(isAllowed);
  }
  return found.filter((match) => kindOf(match) === "file");
}

function suggest(name: string, folder: string, { roots, known }: ImportScope): string {
  const stem = (file: string) =>
    path
      .basename(file)
      .replace(/\.ksy$/i, "")
      .toLowerCase();
  const wanted = stem(name).slice(0, 255);
  const [nearest] = known
    .map((file) => ({ file, edits: distance(wanted, stem(file)) }))
    .filter(({ edits }) => edits <= Math.max(2, wanted.length / 3))
    .sort((a, b) => a.edits - b.edits);
  if (!nearest) return "Add the spec, or name the folder that holds it with --import-path.";
  const root = name.startsWith("/") ? roots.find((base) => isInside(nearest.file, base)) : undefined;
  const spelling = root ? `/${posixRelative(root, nearest.file)}` : posixRelative(folder, nearest.file);
  return `Did you mean \`${spelling.slice(0, -4)}\`?`;
}
