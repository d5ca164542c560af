import { beforeAll, describe, expect, test } from "vitest";
import { allFiles } from "../../scripts/model/parser.ts";
import { packager } from "../support/bundles.js";
import { PACKED_TEXT, packedSpecs, textBy } from "../support/packed.js";
import { folderWith, run } from "../support/project.js";
import { INDEX_HTML, resultInBrowser } from "../support/vite.js";

describe("the JavaScript guide's instructions for modules", () => {
  let cwd;
  beforeAll(async () => {
    const { usage, parser } = packager(packedSpecs(), "packed")("javascript");
    const { blocks } = usage.sections.find(({ id }) => id === "modules");
    const [manifest, command, parse, config] = blocks.flatMap(({ code }) => code ?? []);
    cwd = folderWith({
      ...Object.fromEntries(allFiles(parser).map(({ name, text }) => [`parser/${name}`, text])),
      "package.json": '{ "private": true, "type": "module" }',
      "parser/package.json": manifest,
      "parse.js": parse,
      "vite.config.js": config,
      "empty.js": "",
      "index.html": INDEX_HTML,
      "main.js": `import { parse } from "./parse.js";\nconsole.log((globalThis.result = ${textBy("parse")}));`,
    });
    expect(await run("sh", ["-ec", command], { cwd })).toMatchObject({ status: 0 });
  });

  test("work in Node", async () => {
    expect(await run(process.execPath, ["main.js"], { cwd })).toMatchObject({ stdout: `${PACKED_TEXT}\n` });
  });

  test.each(["build", "dev"])("work in Chromium with `vite %s`", async (mode) => {
    expect(await resultInBrowser(cwd, mode)).toBe(PACKED_TEXT);
  });
});
