import path from "node:path";
import { expect, test } from "vitest";
import { targetById } from "../../../scripts/targets/index.ts";
import { readValues } from "../../../scripts/verify/values/read.ts";
import { createShell } from "../../../scripts/workers/shell.ts";
import { folderWith } from "../../support/project.js";

const node = (code, ...args) => ({ args: [process.execPath, "-e", code, ...args] });

/** Stands in for a toolchain: the parser `broken` does not compile, and `fatal` ends the reader. */
const reader = {
  file: "reader.js",
  build: ({ sources }) => [node('if (process.argv.includes("broken.js")) throw "error: no"', ...sources)],
  run: () =>
    node(`const { readFileSync, writeSync } = require("fs");
      for (const job of readFileSync(0, "utf8").trim().split("\\n")) {
        const [format, guide] = job.split("\\t");
        writeSync(1, '{"guide":');
        if (format === "fatal") throw "error: dead";
        writeSync(1, guide + "}\\n");
      }`),
};

test("a parser that does not compile, or that ends its reader, is blamed alone", async () => {
  const formats = ["first", "broken", "fatal", "last"];
  const folder = folderWith(Object.fromEntries(formats.map((format) => [`${format}/${format}.js`, ""])));
  const jobs = formats.map((format, index) => ({
    bundle: {
      format,
      folder: path.join(folder, format),
      parserFiles: [`${format}.js`],
      manifests: [],
      types: [],
      enums: [],
    },
    path: "file",
    guide: String(index),
  }));
  const session = { shell: createShell(folder, 2), errorLine: /^error.*/m };
  const results = await readValues(session, targetById("javascript"), reader, jobs);
  expect(jobs.map((job) => results.get(job).failure ?? results.get(job).value)).toEqual([
    { guide: 0 },
    { message: "error: no", steps: [], isCrash: true },
    { message: "error: dead", steps: ["guide"], isCrash: true },
    { guide: 3 },
  ]);
});
