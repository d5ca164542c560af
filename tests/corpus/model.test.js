import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../scripts/targets/generate.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { sampleReader } from "../../scripts/inspect/node/samples.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { findSamples } from "../../scripts/spec/samples.ts";
import { targetById } from "../../scripts/targets/index.ts";
import { checkMutations } from "../support/mutation.js";
import { corpus } from "../support/project.js";

const ROW = /label="([\w:]+)";|PORT="(\w+)_pos">([^<]*)<\/TD><TD PORT="\w+_size">([^<]*)</g;

/** The figures that are shifted by the unread bits between a run of bit fields and a field of whole bytes. */
function paddingIn(figure) {
  // `significand_lo`, a u8, follows 65 bits.
  if (figure === "bson::f16.significand_lo offset") return 7;
  // `reserved`, seven bytes, follows 70 bits; `os2` holds that type, and then these fields.
  const inTtf =
    /^ttf::os2(::unicode_range.reserved offset|.unicode_range size|.(ach_vend_id|selection|\w+_index|typo_\w+|win_\w+|code_page_range) offset)$/;
  return inTtf.test(figure) ? 2 : 0;
}

/** The compiler writes a position as `3` or `3:4`, and a size as `2` or `12b`. */
function bitsOf(cell) {
  const [, bytes = 0, bits = 0] = /^(?:(\d+)(?::|$))?(?:(\d+)b?)?$/.exec(cell) ?? [];
  return /^\d+(:\d|b)?$/.test(cell) ? bytes * 8 + Number(bits) : undefined;
}

/** Every number that the compiler's diagram gives for a field, beside the model's. */
function figuresOf(compiled) {
  const [format] = compiled.formats;
  const [dot] = generate(compiled, targetById("graphviz"), { repairs: false }).parser.files;
  const bare = (name) => name.replaceAll("_", "").toLowerCase();
  const types = new Map(compiled.formats.flatMap((each) => each.types).map((each) => [each.path, each]));
  let type;
  return [...dot.text.matchAll(ROW)].flatMap(([, label, id, position, size]) => {
    if (label) type = format.types.find((each) => bare(each.path) === bare(label));
    if (label) return [];
    const field = [...type.fields, ...type.instances].find((each) => each.id === id);
    const before = type.fields.slice(0, Math.max(0, type.fields.indexOf(field)));
    const isOptional = (each) => each.condition !== undefined || hasOptional(each);
    const hasOptional = (each) =>
      each.type.kind === "user" && !each.extent && types.get(each.type.path).fields.some(isOptional);
    const itemSize = field.repeat ? (field.itemSizeBits ?? null) : field.sizeBits;
    const figure = (what, dot, model, varies) =>
      dot === undefined ? [] : [{ name: `${type.path}.${id} ${what}`, dot, model, varies: varies() }];
    return [
      ...figure("offset", bitsOf(position), field.offsetBits, () => before.some(isOptional)),
      ...figure("size", bitsOf(size), itemSize, () => hasOptional(field)),
    ];
  });
}

describe.skipIf(!corpus)("the corpus", () => {
  let units, figures, formats, samples;

  beforeAll(() => {
    const collection = loadCollection({ dir: path.join(corpus, "formats") });
    units = collection.specs.map((each) => unitOf(collection, each));
    const files = findSamples(
      path.join(corpus, "samples"),
      collection.specs.map(({ id }) => id),
    );
    [figures, formats, samples] = [[], new Map(), []];
    for (const unit of units) {
      const { compiled } = precompile(unit);
      const [format] = compiled.formats;
      formats.set(format.id, format);
      figures.push(...figuresOf(compiled));
      for (const sample of files.get(format.id) ?? []) {
        const bytes = readFileSync(sample.path);
        if (sampleReader(compiled).check(bytes).failureCount === 0)
          samples.push({ ...sample, format, bytes });
      }
    }
  });

  test("the model has every position and size of the compiler's diagrams that holds in all files", () => {
    const fixed = figures.filter(({ name, varies }) => !varies && !paddingIn(name));
    expect(fixed.length).toBeGreaterThan(10_000);
    expect(fixed.filter(({ dot, model }) => dot !== model)).toEqual([]);
  });

  test("where the compiler forgets that its parsers skip to a whole byte, the model is ahead by those bits", () => {
    const padded = figures.filter(({ name }) => paddingIn(name));
    expect(padded).toHaveLength(13);
    for (const { name, dot, model } of padded) expect(model, name).toBe(dot + paddingIn(name));
  });

  test("where the compiler counts a conditional field as present, the model has no figure", () => {
    const varying = figures.filter(({ varies }) => varies);
    expect(varying.length).toBeGreaterThan(50);
    expect(varying.filter(({ model }) => model !== null)).toEqual([]);
  });

  test.each([
    ["png", 0, "89504e470d0a1a0a"],
    ["elf", 0, "7f454c46"],
    ["dos_mz", 0, "4d5a", "5a4d"],
    ["dicom", 128, "4449434d"],
    ["mbr_partition_table", 510, "55aa"],
    ["gpt_partition_table", 512, "4546492050415254"],
    ["ext2", 1080, "53ef"],
    ["iso9660", 32769, "4344303031"],
  ])("the signature of %s starts at %i", (id, offset, ...values) => {
    expect(formats.get(id).signature[0]).toMatchObject({ offset, values });
  });

  test("every sample that parses has its format's signature", () => {
    const demands = samples.flatMap(({ name, format, bytes }) =>
      format.signature.map(({ offset, values }) => {
        return { name, values, found: bytes.toString("hex", offset, offset + values[0].length / 2) };
      }),
    );
    expect(demands.length).toBeGreaterThan(50);
    expect(demands.filter(({ values, found }) => !values.includes(found))).toEqual([]);
  });

  test("a mutated spec gives a parser or a located problem", () => {
    const quick = units.filter((unit) => unit.reduce((sum, { size }) => sum + size, 0) < 20_000);
    const outcomes = checkMutations(quick, { seed: 1, numRuns: 1000 });
    expect(outcomes.compiled).toBeGreaterThan(100);
    expect(outcomes.refused).toBeGreaterThan(100);
  });
});
