import { symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { followReadme, packager, unpack } from "../../support/bundles.js";
import { PACKED_BYTES, PACKED_TEXT, packedSpecs, textBy } from "../../support/packed.js";
import { projectRoot, writeFiles } from "../../support/project.js";
import { INDEX_HTML, resultInBrowser } from "../../support/vite.js";

const { zip, usage } = packager(packedSpecs(), "packed")("typescript");

test("the page says whose output it is", () => {
  expect(usage.sections[0].blocks[0].markdown).toMatch(/written by ksy-gallery/);
});

test("a bundle runs in Node, by its README", async () => {
  const folder = unpack(zip);
  symlinkSync(path.join(projectRoot, "node_modules"), path.join(folder, "node_modules"), "junction");
  writeFiles(folder, { sample: Uint8Array.from(PACKED_BYTES) });
  expect(await followReadme(folder, /^Parse a file/, { FILE: "sample" })).toBe(
    "title: Да\nnote.text: héllo\n",
  );
});

test("built with Vite, it runs in a page and in a worker", async () => {
  const folder = unpack(zip);
  writeFiles(folder, {
    "index.html": INDEX_HTML,
    "text.ts": `import { Packed } from "./Packed.js";\nexport const text = ${textBy("Packed.fromBytes")};`,
    "worker.ts": 'import { text } from "./text.js";\npostMessage(text);',
    "main.js": `import { text } from "./text.ts";
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      window.result = new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => resolve([text, data]);
        worker.onerror = ({ message }) => reject(new Error(message));
      });`,
  });
  expect(await resultInBrowser(folder)).toEqual([PACKED_TEXT, PACKED_TEXT]);
});
