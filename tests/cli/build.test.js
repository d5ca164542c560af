import { existsSync, readdirSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { noteBuild } from "../../scripts/cli/build-report.ts";
import { FLAGS, project, SPECS } from "../support/building.js";
import { cli } from "../support/project.js";
import { spec } from "../support/specs.js";

test("a spec with an error is located, fails the run unless that is allowed, and costs no other format", async () => {
  const site = project({ ...SPECS, "formats/bad.ksy": spec("bad", "seq:\n  - id: a\n    type: nothing\n") });
  await site.build();
  const failed = await cli(site.root, "build", ...FLAGS);
  expect(failed.status).toBe(1);
  expect(failed.stderr).toMatch(/^formats.bad\.ksy:5:\d+: error: .*nothing/m);
  expect(failed.stdout).toMatch(
    /^Built 4 formats \(0 compiled\) in [\d.]+ s: 1 error, 0 warnings\. The site in dist/,
  );
  expect(site.read("bad/index.html")).toContain("type: nothing");
  expect(existsSync(site.at("dist/dot/python.html"))).toBe(true);
  expect((await cli(site.root, "build", ...FLAGS, "--allow-errors")).status).toBe(0);
});

test.each([
  ["build nowhere", "the spec folder nowhere does not exist"],
  ["build empty", "no .ksy files in empty"],
  ["build --colour", "unknown option '--colour'"],
  ["build --targets pyton", "did you mean python?"],
  ["build --jobs 0", "from 1 to 256"],
  ["build --shard 3/2", "such as 1/4"],
  ["build --shard 1/2 --no-cache", "needs the cache"],
  ["build --changed-only", "needs --against"],
  ["build --samples nowhere", "the samples folder nowhere does not exist"],
  ["dev nowhere", "the spec folder nowhere does not exist"],
  ["serve", "there is no built site in dist"],
])("`%s` gives one line and status 2, and writes nothing", async (command, message) => {
  const site = project({ ...SPECS, "empty/readme.txt": "" });
  const { status, stdout, stderr } = await cli(site.root, ...command.split(" "));
  expect({ status, stdout, lines: stderr.trim().split("\n") }).toEqual({
    status: 2,
    stdout: "",
    lines: [expect.stringContaining(message)],
  });
  expect(readdirSync(site.root).sort()).toEqual(["empty", "formats"]);
});

test("a site past 1 GB gets a warning that names the flag that shrinks it", () => {
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  vi.spyOn(console, "log").mockReturnValue();
  onTestFinished(() => vi.restoreAllMocks());
  const report = (bytes) =>
    noteBuild({ formats: 1, compiled: 0, problems: [], site: { bytes } }, { dir: ".", out: "dist" });
  report(999e6);
  expect(written).not.toHaveBeenCalled();
  report(1001e6);
  expect(written.mock.calls.join()).toMatch(/1,001 MB.*1 GB.*--compact/);
});
