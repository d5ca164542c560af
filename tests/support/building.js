import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { afterAll } from "vitest";
// Workers cannot run TypeScript, so builds use the compiled package.
import { build } from "../../lib/build/build.js";
import { createBuildPool } from "../../lib/build/workshop.js";
import { loadSettings } from "../../lib/config/settings.js";
import { folderWith, writeFiles } from "./project.js";
import { spec } from "./specs.js";

const pool = createBuildPool(1);
afterAll(() => pool.close());

/** Three formats, one of which imports another. */
export const SPECS = {
  "formats/archive/box.ksy": spec(
    "box",
    "  title: Box\n  imports: [/common/label]\nseq:\n  - id: name\n    type: label\n",
  ),
  "formats/common/label.ksy": spec("label", "doc: A short text.\nseq:\n  - id: length\n    type: u1\n"),
  "formats/dot.ksy": spec("dot"),
};

/** The flags that make the command line build what `project().build()` does. */
export const FLAGS = ["--targets", "python", "--jobs", "1"];

/** A folder of `files` that is built in this process, by one worker that stays warm. */
export function project(files = SPECS) {
  const root = folderWith(files);
  const at = (...names) => path.join(root, ...names);
  return {
    root,
    at,
    write: (more) => writeFiles(root, more),
    read: (name) => readFileSync(at("dist", name), "utf8"),
    snapshot: (out = "dist") => snapshot(at(out)),
    async build(flags = {}, options = {}) {
      const usual = { out: at("dist"), cacheDir: at(".ksy-gallery-cache"), targets: ["python"], jobs: 1 };
      return build(await loadSettings(at("formats"), { ...usual, ...flags }), { pool, ...options });
    },
  };
}

/** A hash of every file in a folder, by name. */
export function snapshot(folder) {
  const hashOf = (name) =>
    createHash("sha1")
      .update(readFileSync(path.join(folder, name)))
      .digest("hex");
  return Object.fromEntries(
    globSync("**", { cwd: folder, dot: true })
      .sort()
      .map((name) => [name, hashOf(name)]),
  );
}
