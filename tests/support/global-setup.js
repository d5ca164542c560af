import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Gives a test run one folder for the sites that its files share. */
export default function setup(project) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "ksy-run-")));
  project.provide("runFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
