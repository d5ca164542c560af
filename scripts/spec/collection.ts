import path from "node:path";
import { whyUnreadable } from "../disk.js";
import { UsageError } from "../errors.js";
import { limits } from "../limits.js";
import type { Problem } from "../model/problem.js";
import { posixRelative, realPath } from "../paths.js";
import { keep, readAtMost } from "./content.js";
import { findSpecs, isSpecName, kindOf } from "./discover.js";
import { problemAt, problemInFile } from "./document.js";
import { readHead } from "./head.js";
import { resolveImports, type ImportScope } from "./imports.js";
import { declaredId } from "./info.js";

/** A spec file with its imports resolved: plain data, which can be hashed and sent to a worker. */
export interface Spec {
  /** Relative to the spec folder, with forward slashes. */
  file: string;
  /** A large spec is unpacked on each use, so do not hold on to these. */
  readonly bytes: Uint8Array;
  /** The length of `bytes`. */
  size: number;
  /** Null where `meta/id` is missing or invalid. */
  id: string | null;
  imports: { file: string; path: string[] }[];
  /** An unreadable file, and faults of its imports' paths. `precompile` finds the rest. */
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
  const reasons = collection.problems.slice(0, 3).map(({ file, message }) => `; ${file}: ${message}`);
  throw new UsageError(
    `no .ksy files in ${options.dir}${filtered ? " match `include` and `exclude`" : ""}${reasons.join("")}`,
  );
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
  const real = realPath(file);
  if (isSpecName(file) && !isSpecName(real)) throw new UsageError(`${file} is a symlink to no .ksy file`);
  return [real, posixRelative(root, real)];
}

function readSpec(real: string, file: string, scope: ImportScope, nameFor: (real: string) => string): Spec {
  let bytes: Uint8Array;
  try {
    bytes = readAtMost(real, limits.specBytes + 1);
  } catch (error) {
    const message = `the file cannot be read: ${whyUnreadable(real, error)}`;
    const problems = [problemInFile(file, { severity: "error", rule: "unreadable", message })];
    return { file, bytes: new Uint8Array(), size: 0, id: null, imports: [], problems };
  }
  const head = readHead(file, bytes);
  const { found, problems } = resolveImports(head, path.dirname(real), scope);
  const imports = found.map((each) => ({ file: nameFor(each.real), path: each.path }));
  // The copy frees the decoded text, which strings cut from it would keep in memory.
  const facts = structuredClone({ id: declaredId(head), imports, problems });
  const content = keep(bytes);
  return {
    file,
    get bytes() {
      return content();
    },
    size: bytes.length,
    ...facts,
  };
}

/** An error for each spec whose id another one has. */
export function duplicateIds(specs: Spec[]): Problem[] {
  const byId = new Map<string, Spec[]>();
  for (const spec of specs) if (spec.id !== null) byId.set(spec.id, [...(byId.get(spec.id) ?? []), spec]);
  return [...byId].flatMap(([id, owners]) =>
    (owners.length > 1 ? owners : []).map((spec) => {
      // A copied template may leave hundreds with one id.
      const named = owners.filter((owner, index) => index < 3 || owner === spec).map(({ file }) => file);
      const others = owners.length > named.length ? [`${owners.length - named.length} more`] : [];
      return structuredClone(
        problemAt(readHead(spec.file, spec.bytes), ["meta", "id"], {
          severity: "error",
          rule: "duplicate-id",
          message: `the id \`${id}\` is used by ${[...named, ...others].join(" and ")}`,
          hint: "Give each spec its own id, or leave one out with `exclude` in the config.",
        }),
      );
    }),
  );
}
