import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { targets } from "../../scripts/targets/index.ts";
import { projectRoot } from "../support/project.js";

const languages = [...new Set(targets.map(({ language }) => language))].sort();

test("the list of targets names every language's folder", () => {
  const entries = readdirSync(path.join(projectRoot, "scripts/targets"), { withFileTypes: true });
  expect(entries.filter((entry) => entry.isDirectory()).map(({ name }) => name)).toEqual(languages);
});

test.each(languages)("%s has the files that shared code looks for", (language) => {
  const { isOwn } = targets.find((target) => target.language === language);
  const files = ["language", "naming", isOwn ? "generator" : "repairs", "toolchain"].map(
    (name) => `scripts/targets/${language}/${name}.ts`,
  );
  const missing = [...files, `templates/${language}/guide.eta`].filter(
    (file) => !existsSync(path.join(projectRoot, file)),
  );
  expect(missing).toEqual([]);
});

test("the list of targets bundles for a browser, without the compiler", async () => {
  const { metafile } = await build({
    absWorkingDir: projectRoot,
    entryPoints: ["scripts/targets/index.ts"],
    platform: "browser",
    bundle: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain("scripts/targets/go/language.ts");
  expect(inputs.filter((file) => file.includes("compiler"))).toEqual([]);
});
