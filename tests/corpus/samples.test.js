import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { describeFailure } from "../../scripts/inspect/failure.ts";
import { identify } from "../../scripts/inspect/identify.ts";
import { loadProgram } from "../../scripts/inspect/node/load.ts";
import { scriptOf } from "../../scripts/inspect/node/script.ts";
import { Reading } from "../../scripts/inspect/reading.ts";
import { Session } from "../../scripts/inspect/tree/session.ts";
import { marksOf } from "../../scripts/model/marks.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { findSamples } from "../../scripts/spec/samples.ts";
import { dumpOf } from "../support/dump.js";
import { corpus } from "../support/project.js";

/** The spec is at fault: `uleb128` in mach_o.ksy computes with `b2` where that is absent. */
const isSpecFault = ({ field, reason }) => /\.b3$/.test(field) && reason.endsWith("that is absent");

describe.skipIf(!corpus)("real files and their specs (needs KSY_CORPUS)", () => {
  const formats = new Map();
  let samples;
  beforeAll(() => {
    const collection = loadCollection({ dir: path.join(corpus, "formats") });
    for (const spec of collection.specs) {
      const { compiled } = precompile(unitOf(collection, spec));
      const { source, obstacle } = scriptOf(compiled);
      formats.set(spec.id, {
        ...compiled.formats[0],
        marks: marksOf(compiled.formats[0]),
        obstacle,
        program: source && loadProgram(source),
      });
    }
    samples = [...findSamples(path.join(corpus, "samples"), formats.keys())].flatMap(([id, files]) =>
      files.map(({ name, path }) => ({
        name: `${id}/${name}`,
        format: formats.get(id),
        bytes: readFileSync(path),
      })),
    );
  });

  test("every format can be run, unless it has params", () => {
    const others = [...formats.values()].filter(
      ({ obstacle, types }) => obstacle && types[0].params.length === 0,
    );
    expect(others.map(({ obstacle }) => obstacle)).toEqual([]);
  });

  test("every file is taken for a sample", () => {
    const entries = readdirSync(path.join(corpus, "samples"), { recursive: true, withFileTypes: true });
    const files = entries.filter(
      (entry) =>
        entry.isFile() && !/\.license$|README|LICENSES/.test(path.join(entry.parentPath, entry.name)),
    );
    expect(samples).toHaveLength(files.length);
  });

  test("every sample parses, instances included, but for a known fault of mach_o", () => {
    const failed = samples.flatMap(({ name, format, bytes }) =>
      dumpOf(format.program, bytes)
        .failures.filter((failure) => !(format.id.startsWith("mach_o") && isSpecFault(failure)))
        .slice(0, 1)
        .map((failure) => [name, describeFailure(failure)]),
    );
    expect(failed).toEqual([]);
  });

  test("every sample whose format has a signature is identified first, without its name", async () => {
    const signed = samples.filter(({ format }) => format.signature.length > 0);
    const found = [];
    for (const { name, bytes } of signed) {
      const [best] = await identify(
        { name: "file", bytes },
        [...formats.values()],
        async ({ program }) => program,
      );
      found.push([name, best?.format.id]);
    }
    expect(signed.length).toBeGreaterThan(20);
    expect(found).toEqual(signed.map(({ name, format }) => [name, format.id]));
  });

  test("each byte of a sample's start leads to a field that holds it", () => {
    for (const { name, format, bytes } of samples) {
      const session = new Session(new Reading(format.program, bytes, { seconds: 600, withRanges: true }));
      for (let offset = 0; offset < Math.min(bytes.length, 200); offset++) {
        const { span, row, path } = session.locate(0, offset);
        expect(span.start <= offset && offset < span.end, `${name} at ${offset}`).toBe(true);
        expect(session.act(row, "select").path).toBe(path);
      }
    }
  });

  test("every format ends in valid JSON on a file that is not its own", () => {
    const strangers = [samples[0].bytes, new Uint8Array(512), new Uint8Array(512).fill(0xff)];
    for (const { id, program } of formats.values()) {
      for (const bytes of program ? strangers : [])
        expect(() => JSON.parse(dumpOf(program, bytes, { maxValues: 20_000 }).json), id).not.toThrow();
    }
  });
});
