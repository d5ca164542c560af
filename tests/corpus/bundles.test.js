import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { targetById } from "../../scripts/targets/index.ts";
import { awkwardSpecs, followReadme, memoryExample, packager } from "../support/bundles.js";
import { corpus, folderWith, run } from "../support/project.js";

const sample = (name) => path.join(corpus, "samples", name);
const fileOf = (...bytes) => path.join(folderWith({ sample: Uint8Array.from(bytes) }), "sample");

/** Unpacks with a tool that shares no code with ours, and installs the runtime from its registry. */
async function install(dir, id, target) {
  const { zip, parser } = packager(dir, id)(target);
  const cwd = folderWith({ "bundle.zip": zip });
  expect(await run("unzip", ["-q", "bundle.zip"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  const folder = path.join(cwd, `${id}-${target}`);
  await followReadme(folder, /^(?:Install|Set up)/);
  return { folder, parser };
}

const fromCorpus = (id, target) => install(path.join(corpus, "formats"), id, target);
const parse = async (folder, FILE) =>
  (await followReadme(folder, /^Parse a file/, { FILE })).trimEnd().split("\n");

/** How to turn each example into one that parses from memory. */
const FILE_CODE = {
  python: ["example.py", /^data = .*\n/m],
  javascript: ["example.js", /^const stream.*\n.*\n/m],
  typescript: ["example.ts", /^const data = .*\n/m],
  java: ["Example.java", /^.*fromFile.*\n/m],
  go: ["example.go", /^\tfile, err.*?data\); err.*?\}\n/ms],
};

// The expected values are read off hex dumps of the samples.
describe.skipIf(!corpus).concurrent.each(Object.keys(FILE_CODE))("a %s bundle, by its README", (target) => {
  test("parses a format with an import, from a file and from memory", async () => {
    const { folder, parser } = await fromCorpus("wav", target);
    const expected = [
      `chunk.id: ${Buffer.from("RIFF").readUInt32LE()}`,
      "chunk.len: 36",
      "chunk.pad_byte (bytes): 0",
    ];
    expect(parser.imports.map(({ format }) => format)).toEqual(["riff"]);
    expect(await parse(folder, sample("media/wav/small.wav"))).toEqual(expected);

    const [file, fileCode] = FILE_CODE[target];
    const program = memoryExample(folder, file, fileCode)
      .replace('\t"fmt"', '\t"bytes"\n$&')
      // Node's `fetch` reads no files.
      .replace("await fetch(file)", "new Response(readFileSync(file))");
    writeFileSync(path.join(folder, file), program);
    expect(await parse(folder, sample("media/wav/small.wav"))).toEqual(expected);
  });

  test("passes params", async () => {
    const { folder } = await fromCorpus("bcd", target);
    // One digit of four bits: the upper half of 0x80.
    const lines = await parse(folder, sample("network/rtp_packet/pcma-marker.bin"));
    expect(lines).toEqual(expect.arrayContaining(["digits (items): 1", "as_int: 8", "last_idx: 0"]));
  });

  test("uses names that the language allows", async () => {
    const { folder, parser } = await install(awkwardSpecs, "reserved_words", target);
    expect(parser.repairs.some(({ kind }) => kind !== "package")).toBe(!targetById(target).isOwn);
    expect(await parse(folder, sample("image/png/libpng-pngtest.png"))).toEqual([
      "function: 89504e470d0a1a0a",
      "final: 13",
      "class: IHDR",
      "read: 91",
      "import: 69",
    ]);
  });
});

describe.skipIf(!corpus).concurrent("a Python bundle that the official compiler breaks", () => {
  test("parses once repaired", async () => {
    const { folder, parser } = await fromCorpus("sudoers_ts", "python");
    expect(parser.repairs.map(({ kind }) => kind)).toContain("reserved-name");
    const record = [1, 0, 32, 0, 1, ...Array(27).fill(0)];
    expect(await parse(folder, fileOf(...record, ...record))).toEqual(["records (items): 2"]);
  });
});

describe.skipIf(!corpus).concurrent.each(["python-write", "java-write"])("a %s round trip", (target) => {
  async function roundTrip(folder, FILE) {
    const OUTPUT = path.join(folder, "output.bin");
    await followReadme(folder, /^Change and write/, { FILE, OUTPUT });
    return readFileSync(OUTPUT);
  }

  test("changes one field of a real file and keeps every other byte", async () => {
    const { folder } = await fromCorpus("gimp_brush", target);
    const brush = sample("image/gimp_brush/pixel.gbr");
    expect(await parse(folder, brush)).toEqual(
      expect.arrayContaining(["len_header: 47", "header.magic: 47494d50"]),
    );
    const expected = readFileSync(brush);
    expected.writeUInt32BE(51, 24); // `spacing` was 50.
    expect(await roundTrip(folder, brush)).toEqual(expected);
  });

  test("writes text that ends in two bytes, and processed items", async () => {
    const dir = folderWith({
      "wide.ksy": `meta: { id: wide, encoding: UTF-16LE }
seq:
  - { id: lead, type: u1 }
  - { id: free, type: strz }
  - { id: sized, type: strz, size: 6 }
  - { id: items, size: 1, process: xor(1), repeat: until, repeat-until: "_ == [0]" }`,
    });
    const rest = [97, 0, 0, 0, 98, 0, 0, 0, 0, 0, 5, 1];
    const { folder } = await install(dir, "wide", target);
    expect(await parse(folder, fileOf(2, ...rest))).toEqual(expect.arrayContaining(["free: a", "sized: b"]));
    expect(await roundTrip(folder, fileOf(2, ...rest))).toEqual(Buffer.from([3, ...rest]));
  });

  test("changes bits inside a sized structure", async () => {
    const { folder } = await install(awkwardSpecs, "files", target);
    const file = fileOf(2, 0b1101_0000, 0xee);
    expect(await parse(folder, file)).toContain("tail.low_bits: 5");
    expect(await roundTrip(folder, file)).toEqual(Buffer.from([2, 0b1100_0000, 0xee]));
  });
});
