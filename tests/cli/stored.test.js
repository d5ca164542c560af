// What users stored with release 0.1.0 (commit d729722) must keep opening. Never edit the fixtures:
// that release wrote `init/` and the site's marker, and accepted the rest of `project/` without a warning.
import { cpSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { readMarker } from "../../scripts/build/output/marker.ts";
import { loadSettings } from "../../scripts/config/settings.ts";
import { snapshot } from "../support/building.js";
import { cli, folderWith, projectRoot, writeFiles } from "../support/project.js";
import { spec } from "../support/specs.js";

function copyOf(name) {
  const root = folderWith();
  cpSync(path.join(projectRoot, "tests/fixtures/stored-0.1", name), root, { recursive: true });
  return { root, read: (file) => readFileSync(path.join(root, file), "utf8") };
}

describe("from release 0.1.0", () => {
  test("every key of a config file keeps its meaning", async () => {
    const { root } = copyOf("project");
    const at = (name) => path.relative(".", path.join(root, name));
    expect(await loadSettings(undefined, { config: at("ksy-gallery.yaml") })).toMatchObject({
      dir: at("specs"),
      importPaths: [at("vendor")],
      include: ["**/*.ksy"],
      exclude: ["drafts"],
      out: at("public"),
      base: "/gallery/",
      origin: "https://formats.example.org",
      targets: ["python"],
      samples: at("samples"),
      repairs: false,
      allowErrors: true,
      cache: false,
      cacheDir: at("cache"),
      jobs: 1,
      listingLines: 100,
      strict: true,
      rules: { "missing-license": false, "missing-title": "error" },
      title: "Stored formats",
      description: "Every key of version 1.",
      repository: "https://example.org/acme/formats",
      branch: "trunk",
      repositoryPath: "specs",
      categories: { archive: "Boxes" },
      logo: at("logo.svg"),
      accent: "#0b6bcb",
      css: at("theme.css"),
    });
  });

  test("suppression comments hide the same findings", async () => {
    const { root, read } = copyOf("project");
    const rules = async () =>
      JSON.parse((await cli(root, "check", "--format", "json")).stdout).problems.map(({ rule }) => rule);
    const left = await rules();
    writeFiles(root, { "specs/archive/box.ksy": read("specs/archive/box.ksy").replace(/#.*/g, "") });
    const hidden = (await rules()).filter((rule) => !left.includes(rule));
    expect(hidden.sort()).toEqual(["missing-doc", "missing-title", "reserved-name", "unused-type"]);
    expect(left).not.toContain("invalid-suppression");
  });

  test("a build takes over an output folder, and removes only what its marker lists", async () => {
    const { root, read } = copyOf("project");
    const out = path.join(root, "public");
    expect(readMarker(out).base).toBe("/gallery/");
    writeFiles(out, { "box/index.html": "old", "retired/index.html": "old", CNAME: "mine" });
    const { status, stdout, stderr } = await cli(root, "build");
    expect([status, stdout], stderr).toEqual([0, expect.stringMatching(/^Built 1 format .* 0 errors/)]);
    expect(read("public/box/index.html")).toContain("Stored formats");
    expect(read("public/CNAME")).toBe("mine");
    expect(existsSync(path.join(out, "retired"))).toBe(false);
  });

  test("init keeps its files, whose config opens and whose commands and flags exist", async () => {
    const { root, read } = copyOf("init");
    const stored = snapshot(root);
    writeFiles(root, { "formats/a.ksy": spec("a") });
    expect((await cli(root, "init", "--ci", "both", "--install", "ksy-gallery")).status).toBe(0);
    expect(snapshot(root)).toMatchObject(stored);
    expect((await loadSettings(root, {})).title).toBe("my-specs");

    // A command goes on over the lines that start with a flag or follow a backslash.
    const text = Object.keys(stored)
      .map(read)
      .join("\n")
      .replace(/\\\n|\n +(?=--)/g, " ");
    const flagsIn = (words) => words.match(/(?<= )--[a-z-]+/g);
    for (const command of ["build", "check", "diff"]) {
      const used = flagsIn(text.match(new RegExp(`ksy-gallery ${command} .*`, "g")).join(" "));
      expect(flagsIn((await cli(root, command, "--help")).stdout)).toEqual(expect.arrayContaining(used));
    }
  });
});
