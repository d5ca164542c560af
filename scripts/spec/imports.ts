import { readdirSync } from "node:fs";
import path from "node:path";
import { distance } from "fastest-levenshtein";
import { limits } from "../limits.js";
import type { Problem } from "../model/problem.js";
import { isInside, posixRelative, realPath } from "../paths.js";
import { isSpecName, kindOf } from "./discover.js";
import { problemAt, type SpecDocument } from "./document.js";
import { child, entriesOf, itemsOf, textOf, type YamlNode } from "./node.js";

/** An entry of `meta/imports`. */
export interface ImportRequest {
  name: string;
  path: string[];
}

/** The imports of a type and of the types in it: the compiler accepts `meta/imports` at any depth. */
function importRequests(type: YamlNode | undefined, typePath: string[] = []): ImportRequest[] {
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

/** No file system takes a longer path. */
const MAX_PATH_LENGTH = 1024;

/** Finds the real paths of a spec's imports. `folder` holds the importing spec. */
export function resolveImports(importer: SpecDocument, folder: string, scope: ImportScope) {
  const found: { real: string; path: string[] }[] = [];
  const problems: Problem[] = [];
  const requests = importRequests(importer.root);
  const excess = requests[limits.imports];
  if (excess) {
    const message = `the spec has more than ${limits.imports.toLocaleString("en")} imports`;
    const hint = "Move some into a spec that it imports.";
    problems.push(problemAt(importer, excess.path, { severity: "error", rule: "limit", message, hint }));
  }
  for (const request of excess ? [] : requests) {
    const { real, problem } = resolveImport(request, importer, folder, scope);
    if (real) found.push({ real, path: request.path });
    if (problem) problems.push(problem);
  }
  return { found, problems };
}

function resolveImport(
  request: ImportRequest,
  importer: SpecDocument,
  folder: string,
  scope: ImportScope,
): { real?: string; problem?: Problem } {
  const { roots } = scope;
  const shown = (file: string) => posixRelative(roots[0], file);
  const report = (severity: Problem["severity"], rule: string, message: string, hint: string) => ({
    problem: problemAt(importer, request.path, { severity, rule, message, hint }),
  });
  if (request.name.length > MAX_PATH_LENGTH || request.name.includes("\0"))
    return report("error", "import-missing", "this import is not a path", "Name a spec, without `.ksy`.");
  const subject = `the import \`${request.name}\``;
  const name = request.name.replaceAll("\\", "/");
  const candidates = (name.startsWith("/") ? roots : [folder]).map((base) => path.join(base, `${name}.ksy`));
  const allowed = candidates.filter((file) => mayRead(file, roots) && isSpecName(realPath(file)));
  if (allowed.length === 0) {
    const message = `${subject} leads outside the specs of the spec folder and the import paths`;
    return report("error", "import-outside", message, "Allow its folder with --import-path.");
  }

  const exact = allowed.find((file) => kindOf(file) === "file");
  const matches = exact ? [exact] : [...new Set(allowed.flatMap((file) => matchIgnoringCase(file, roots)))];
  const [match] = matches;
  if (!match) {
    const message = `cannot find ${subject}; looked for ${allowed.map(shown).join(", ")}`;
    return report("error", "import-missing", message, suggest(name, folder, scope));
  }
  if (matches.length > 1) {
    const message = `${subject} could be ${matches.map(shown).join(" or ")}`;
    return report("error", "import-missing", message, "Spell it exactly like one of them.");
  }
  // `.KSY` is as good as `.ksy`; an import does not spell the extension.
  const isSameCase = allowed.some((file) => file.slice(0, -4) === match.slice(0, -4));
  if (isSameCase && name === request.name) return { real: realPath(match) };
  const condition = isSameCase ? "a backslash is taken for a slash" : "case is ignored";
  const message = `${subject} matches ${shown(match)} only when ${condition}`;
  const hint = "Spell both alike: the official compiler fails on this under Linux.";
  return { real: realPath(match), ...report("warning", "import-case", message, hint) };
}

const mayRead = (file: string, roots: string[]) => roots.some((root) => isInside(realPath(file), root));

/** The specs that Windows or macOS would open for this path, among those that may be read. */
function matchIgnoringCase(file: string, roots: string[]): string[] {
  const fold = (name: string) => name.normalize().toLowerCase();
  let found = roots.filter((root) => isInside(file, root)).slice(0, 1);
  for (const step of posixRelative(found[0] ?? file, file).split("/")) {
    const next = found.flatMap((folder) =>
      namesIn(folder)
        .filter((name) => fold(name) === fold(step))
        .map((name) => path.join(folder, name)),
    );
    // Links that differ in case and lead to one folder would double the paths at each step.
    found = [...new Map(next.map((entry) => [realPath(entry), entry])).values()];
    found = found.filter((entry) => mayRead(entry, roots));
  }
  return found.filter((match) => kindOf(match) === "file" && isSpecName(realPath(match)));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return []; // It is a file, or cannot be read.
  }
}

function suggest(name: string, folder: string, { roots, known }: ImportScope): string {
  const stem = (file: string) =>
    path
      .basename(file)
      .replace(/\.ksy$/i, "")
      .toLowerCase();
  const wanted = stem(name).slice(0, 255);
  const steps = (file: string) => posixRelative(folder, file).split("/").length;
  const [nearest] = known
    .map((file) => ({ file, edits: distance(wanted, stem(file)) }))
    .filter(({ edits }) => edits <= Math.max(2, wanted.length / 3) && edits < wanted.length)
    .sort((a, b) => a.edits - b.edits || steps(a.file) - steps(b.file));
  if (!nearest) return "Add the spec, or name the folder that holds it with --import-path.";
  const root = name.startsWith("/") ? roots.find((base) => isInside(nearest.file, base)) : undefined;
  const spelling = root ? `/${posixRelative(root, nearest.file)}` : posixRelative(folder, nearest.file);
  return `Did you mean \`${spelling.slice(0, -4)}\`?`;
}
