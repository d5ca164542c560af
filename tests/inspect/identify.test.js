import { expect, test } from "vitest";
import { identify } from "../../scripts/inspect/identify.ts";
import { marksOf } from "../../scripts/model/marks.ts";
import { hex, programFrom } from "../support/dump.js";
import { precompileFiles } from "../support/specs.js";

const known = Object.entries({
  box: ["box", "{ contents: BOX }, { id: rest, size-eos: true }"],
  photo: ["pho", "{ contents: BOX }, { id: width, type: u1, valid: { min: 1 } }, { id: height, type: u1 }"],
  movie: ["mov", "{ contents: BOXMOVIE }, { id: frames, type: u4le }"],
  song: ["sng", "{ contents: SONG }, { size: 4 }, { contents: DATA }"],
  zeros: ["zero", "{ size: 8 }, { contents: [0, 0, 0, 0] }"],
  raw: ["raw", "{ id: all, size-eos: true }"],
}).map(([id, [extension, fields]]) => {
  const result = precompileFiles({
    "a.ksy": `meta: { id: ${id}, file-extension: ${extension} }\nseq: [${fields}]`,
  });
  const [format] = result.compiled.formats;
  return {
    ...format,
    marks: marksOf(format),
    program: programFrom(result),
  };
});

const matches = (name, text) =>
  identify({ name, bytes: Buffer.from(text) }, known, async ({ program }) => program);
const ranking = async (name, text) => (await matches(name, text)).map(({ format }) => format.id);

test("a longer signature comes first, even in a truncated file", async () => {
  const [best] = await matches("x", "BOXMOVIE1");
  expect(best).toMatchObject({
    format: { id: "movie" },
    signature: { found: 8, of: 8 },
    hasExtension: false,
    trial: "fails",
  });
});

test("among equal signatures the parse decides, then the extension, then the detail", async () => {
  expect(await ranking("x.pho", "BOX\0\0")).toEqual(["box", "photo"]);
  expect(await ranking("x.BOX", "BOXab")).toEqual(["box", "photo"]);
  expect(await ranking("x", "BOXab")).toEqual(["photo", "box"]);
});

test("a signature outweighs a wrong extension and a run of zeros", async () => {
  expect(await ranking("x.raw", "BOXabcde\0\0\0\0")).toEqual(["photo", "box", "raw", "zeros"]);
});

test("a format without a signature is found by its extension alone", async () => {
  expect(await ranking("x.raw", "anything")).toEqual(["raw"]);
  expect(await identify({ name: "x", bytes: hex("") }, known, async () => undefined)).toEqual([]);
});

test("a file that is cut inside its signature is still recognised", async () => {
  expect(await matches("x", "SONG12")).toMatchObject([
    { format: { id: "song" }, signature: { found: 4, of: 8 } },
  ]);
});
