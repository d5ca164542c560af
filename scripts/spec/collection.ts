import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import path from "node:path";
import { codeOf, messageOf, UsageError } from "../errors.js";
import { limits } from "../limits.js";
import type { Problem } from "../model/problem.js";
import { posixRelative, realPath } from "../paths.js";
import { findSpecs, kindOf } from "./discover.js";
import { problemAt, problemInFile, readDocument } from "./document.js";
import { importRequests, resolveImport, type ImportScope } from "./imports.js";
import { declaredId } from "./info.js";

/** A spec file with its imports resolved: plain data, which can be hashed and sent to a worker. */
export interface Spec {
  /** Relative to the spec folder, with forward slashes. */
  file: string;
  bytes: Uint8Array;
  /** Null where `meta/id` is missing or invalid. */
  id: string | null;
  imports: { file: string; path: string[] }[];
  /** Faults of the file and of its imports' paths; the compiler finds the rest. */
  problems: Problem[];
}

/** The unit of work: a spec, then everything that it imports, transitively. */
export type SpecUnit = [Spec, ...Spec[]];

export interface Collection {
  /** The real path of the spec folder. */
  root: string;
  /** The specs asked for, in path order. */
  specs: Spec[];
  /** Those and all that they import, by `file`. */
  byFile: Map<string, Spec>;
  /** What belongs to no single spec's content: skipped links, and ids used twice. */
  problems: Problem[];
}

export interface SourceOptions {
  dir: string;
  importPaths?: string[] | undefined;
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  /** Read only these spec files, and their imports, instead of all under `dir`. */
  only?: string[] | undefined;
}

/** Reads the specs of a folder and resolves their imports. A folder with no specs gives an empty collection. */
export function loadCollection(options: SourceOptions): Collection {
  const root = existingFolder(options.dir, "spec folder");
  const importPaths = (options.importPaths ?? []).map((dir) => existingFolder(dir, "import path"));
  const roots: ImportScope["roots"] = [root, ...new Set(importPaths.filter((dir) => dir !== root))];
  const search = (dir: string, globs = {}) => findSpecs(dir, { ...globs, roots });
  const { files, problems } = options.only
    ? { files: new Map(options.only.map((file) => namedSpec(file, root))), problems: [] }
    : search(root, options);
  let known: string[] | undefined;
  const scope: ImportScope = {
    roots,
    get known() {
      return (known ??= roots.flatMap((dir) => [...search(dir).files.keys()]));
    },
  };

  const names = new Map(files);
  const nameFor = (real: string) => {
    if (!names.has(real)) names.set(real, posixRelative(root, real));
    return names.get(real) ?? real;
  };
  const byFile = new Map<string, Spec>();
  // The loop also reaches the imported files that `nameFor` adds meanwhile.
  for (const [real, file] of names) byFile.set(file, readSpec(real, file, scope, nameFor));
  const specs = [...files.values()].flatMap((file) => byFile.get(file) ?? []);
  return { root, specs, byFile, problems: [...problems, ...duplicateIds(specs)] };
}

/** Like `loadCollection`, but a folder with no specs is wrong usage. */
export function loadSpecs(options: SourceOptions): Collection {
  const collection = loadCollection(options);
  if (collection.specs.length > 0) return collection;
  const filtered = options.include?.length || options.exclude?.length;
  throw new UsageError(`no .ksy files in ${options.dir}${filtered ? " match `include` and `exclude`" : ""}`);
}

/** Reads one spec file with everything that it imports. */
export function loadUnit(file: string, options: SourceOptions): SpecUnit {
  const collection = loadCollection({ ...options, only: [file] });
  return unitOf(collection, collection.specs[0] as Spec);
}

/** A spec with everything that it imports. */
export function unitOf(collection: Collection, spec: Spec): SpecUnit {
  const reached = new Set([spec]);
  for (const { imports } of reached) {
    for (const imported of imports.flatMap(({ file }) => collection.byFile.get(file) ?? []))
      reached.add(imported);
  }
  return [spec, ...[...reached].slice(1)];
}

function existingFolder(dir: string, role: string): string {
  const kind = kindOf(dir);
  if (kind !== "folder")
    throw new UsageError(`the ${role} ${dir} ${kind ? "is not a folder" : "does not exist"}`);
  return realPath(dir);
}

function namedSpec(file: string, root: string): [string, string] {
  const kind = kindOf(file);
  if (kind !== "file") throw new UsageError(`the spec ${file} ${kind ? "is a folder" : "does not exist"}`);
  return [realPath(file), posixRelative(root, realPath(file))];
}

function readSpec(real: string, file: string, scope: ImportScope, nameFor: (real: string) => string): Spec {
  let bytes: Uint8Array;
  try {
    bytes = readAtMost(real, limits.specBytes + 1);
  } catch (error) {
    const message = `the file cannot be read (${codeOf(error) ?? messageOf(error)})`;
    const problems = [problemInFile(file, { severity: "error", rule: "unreadable", message })];
    return { file, bytes: new Uint8Array(), id: null, imports: [], problems };
  }
  const document = readDocument(file, bytes);
  const { problems } = document;
  const imports: Spec["imports"] = [];
  for (const request of importRequests(document.root)) {
    const { found, problem } = resolveImport(request, document, path.dirname(real), scope);
    if (found) imports.push({ file: nameFor(found), path: request.path });
    if (problem) problems.push(problem);
  }
  // The copy frees the decoded text, which strings cut from it would keep in memory.
  return { file, bytes, ...structuredClone({ id: declaredId(document), imports, problems }) };
}

function readAtMost(file: string, limit: number): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    const bytes = new Uint8Array(Math.min(fstatSync(descriptor).size, limit));
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

function duplicateIds(specs: Spec[]): Problem[] {
  const byId = new Map<string, Spec[]>();
  for (const spec of specs) if (spec.id !== null) byId.set(spec.id, [...(byId.get(spec.id) ?? []), spec]);
  return [...byId].flatMap(([id, owners]) =>
    (owners.length > 1 ? owners : []).map((spec) =>
      problemAt(readDocument(spec.file, spec.bytes), ["meta", "id"], {
        severity: "error",
        rule: "duplicate-id",
        message: `the id \`${id}\` is used by ${owners.map((owner) => owner.file).join(" and ")}`,
        hint: "Give each spec its own id, or leave one out with `exclude` in the config.",
      }),
    ),
  );
}
