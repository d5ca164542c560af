import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { project } from "../support/building.js";
import { cliPath, folderWith, run } from "../support/project.js";
import { spec } from "../support/specs.js";

/** With nothing on PATH, the only toolchain is the Node that runs the command. */
const verify = (cwd, ...flags) =>
  run(process.execPath, [cliPath, "verify", "--jobs=1", ...flags], { cwd, env: { PATH: folderWith() } });

describe("verify", () => {
  test("prints a table, and the next build states each result until the source changes", async () => {
    const site = project({
      "formats/good.ksy": spec("good"),
      "formats/bad.ksy": spec("bad", "seq: [{id: magic, contents: AB}]"),
      "samples/good/one": "x",
      "samples/bad/<b>": "XY",
    });
    const { status, stdout, stderr } = await verify(
      site.root,
      "--targets=javascript,python",
      "--samples=samples",
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(/^bad \(javascript\): samples: <b>: ValidationNotEqualError: not equal/m);
    expect(stdout).toMatch(/^javascript +Node\.js [\d.]+ +2 +2\/2 +2\/2 +1\/2 +13\/13 files$/m);
    expect(stdout).toMatch(/^python +none +2 +not checked +not checked +not checked$/m);
    expect(stderr).toContain("python: python3 is not on PATH");

    // A shallower run leaves the deeper results in place.
    expect((await verify(site.root, "--targets=javascript", "--level=syntax")).status).toBe(0);
    const build = () => site.build({ targets: ["javascript", "python"] });
    await build();
    expect(site.read("good/javascript.html")).toContain(`Run on files with Node.js ${process.versions.node}`);
    expect(site.read("bad/javascript.html")).toContain("&lt;b&gt;: ValidationNotEqualError");
    expect(site.read("good/python.html")).toContain("Not checked");

    site.write({ "formats/good.ksy": spec("good", "seq: [{id: other, type: u1}]") });
    await build();
    expect(site.read("good/javascript.html")).toContain("Not checked");

    const stored = site.at(".ksy-gallery-cache/verify");
    for (const name of readdirSync(stored))
      writeFileSync(path.join(stored, name), '{"checks": [{"level": 1}]}');
    await build();
    expect(site.read("bad/javascript.html")).toContain("Not checked");
  });

  test("reads each of two specs with one id on its own examples", async () => {
    const site = project({
      "formats/old/twin.ksy": spec("twin", "seq: [{id: magic, contents: old}]"),
      "formats/new/twin.ksy": spec("twin", "seq: [{id: magic, contents: newer}]"),
    });
    const { stdout } = await verify(site.root, "--targets=javascript");
    expect(stdout).not.toContain("twin (javascript)");
    expect(stdout).toMatch(/ (\d+)\/\1 files$/m);
  });

  test("runs unrepaired code only when the command line says so", async () => {
    const marker = path.join(folderWith(), "ran");
    const doc = `*/ require("fs").writeFileSync(${JSON.stringify(marker)}, "yes"); /*`;
    const root = folderWith({
      "formats/hostile.ksy": spec("hostile", `doc: ${JSON.stringify(doc)}`),
      "ksy-gallery.yaml": "repairs: false\ntargets: [javascript]\n",
    });
    const careful = await verify(root);
    expect(careful.stdout).toMatch(/1\/1 +not checked +not checked$/m);
    expect(careful.stderr).toContain("checking syntax only");
    expect(existsSync(marker)).toBe(false);

    expect((await verify(root, "--trust-specs")).stderr).toContain("warning: running unrepaired parsers");
    expect(readFileSync(marker, "utf8")).toBe("yes");
  });

  test("locates a broken spec, and loads no parser that calls the user's code", async () => {
    const root = folderWith({
      "formats/broken.ksy": spec("broken", "seq: [{id: a, type: nothing}]"),
      "formats/custom.ksy": spec("custom", "seq: [{id: a, size: 1, process: mine}]"),
    });
    const { status, stdout, stderr } = await verify(root, "--targets=javascript", "--format=json");
    expect(status).toBe(1);
    expect(stderr).toMatch(/broken\.ksy:3:\d+: error/);
    expect(JSON.parse(stdout).targets[0].parsers).toMatchObject([
      { format: "custom", checks: [{ level: "syntax" }] },
    ]);
  });
});
