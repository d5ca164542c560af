import { expect, test } from "vitest";
import { changedUnits, comparePairs } from "../../../scripts/review/diff/index.ts";
import { loadCollection } from "../../../scripts/spec/collection.ts";
import { TaskLost } from "../../../scripts/workers/pool.ts";
import { diffFiles, edited, linesOf } from "../../support/diffs.js";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const STAMP = spec("stamp", "  endian: be\nseq: [{ id: seconds, type: u2 }, { id: zone, type: u1 }]\n");
const FILES = {
  "common/stamp.ksy": STAMP,
  "entry.ksy": spec(
    "entry",
    "  imports: [common/stamp]\nseq: [{ id: at, type: stamp }, { id: text, size: at.zone }]\n",
  ),
  "log.ksy": spec("log", "  imports: [entry]\nseq: [{ id: entries, type: entry, repeat: eos }]\n"),
  "other.ksy": spec("other"),
};
const withStamp = (edits) => ({ ...FILES, "common/stamp.ksy": edited(STAMP, edits) });
const without = (name) => Object.fromEntries(Object.entries(FILES).filter(([file]) => file !== name));
const pairsOf = (old, current) =>
  changedUnits(...[old, current].map((files) => loadCollection({ dir: folderWith(files) })));

test("a change in an import names the formats that it reaches, and shifts their offsets", async () => {
  const formats = await diffFiles(FILES, withStamp({ u2: "u4" }));
  expect(formats).toMatchObject([
    { id: "stamp", status: "changed", reaches: ["entry", "log"] },
    { id: "entry", status: "reached", changes: [{ kind: "reached", impact: "breaking", via: "stamp" }] },
    { id: "log", status: "reached" },
  ]);
  expect(formats[1].changes[0].shifts).toEqual([{ field: "text", oldOffsetBits: 24, newOffsetBits: 40 }]);
});

test("a doc in an import reaches nothing", async () => {
  expect(await diffFiles(FILES, withStamp({ "seq:": "doc: A time.\nseq:" }))).toMatchObject([
    { id: "stamp", reaches: [] },
  ]);
});

test("an importer that follows a rename has no change of its own", async () => {
  const formats = await diffFiles(FILES, {
    ...withStamp({ stamp: "moment", zone: "area" }),
    "entry.ksy": edited(FILES["entry.ksy"], { "type: stamp": "type: moment", zone: "area" }),
  });
  expect(formats.map(({ id, changes }) => [id, ...changes.map(({ kind }) => kind)])).toEqual([
    ["moment", "renamed", "renamed"],
    ["entry", "reached"],
    ["log", "reached"],
  ]);
});

test("only formats whose text or imports differ are compiled", () => {
  const ids = (current) => pairsOf(FILES, current).map(({ current: [{ id }] }) => id);
  expect(ids({ ...FILES, "log.ksy": `\ufeff${FILES["log.ksy"].replaceAll("\n", "\r\n")}` })).toEqual([]);
  expect(ids({ ...FILES, "entry.ksy": `${FILES["entry.ksy"]}# Note` })).toEqual(["entry", "log"]);
});

test("formats are added, removed, moved and renamed", async () => {
  const rest = without("other.ksy");
  expect(linesOf(await diffFiles(FILES, { ...rest, "constructor.ksy": spec("constructor") }))).toEqual([
    "breaking: format `other` removed",
    "compatible: format `constructor` added",
  ]);
  expect(linesOf(await diffFiles(FILES, { ...rest, "misc/other.ksy": spec("other") }))).toEqual([
    "compatible: format `other` moved from `other.ksy` to `misc/other.ksy`",
  ]);
  const body = `seq:\n${[..."abcdefghij"].map((id) => `  - { id: ${id}, type: u1 }\n`).join("")}`;
  expect(linesOf(await diffFiles({ "a.ksy": spec("a", body) }, { "b.ksy": spec("b", body) }))).toEqual([
    "breaking: format `a` renamed to `b`",
  ]);
});

test("a spec that breaks is located, takes its importers with it, and can be fixed", async () => {
  const broken = withStamp({ u2: "u3" });
  const formats = await diffFiles(FILES, broken);
  expect(formats[0]).toMatchObject({
    id: "stamp",
    reaches: ["entry", "log"],
    error: { file: "common/stamp.ksy", line: 4 },
  });
  expect(linesOf(formats)).toEqual(
    Array(3).fill(expect.stringMatching(/^breaking: .* no longer compiles: .*stamp\.ksy:4/)),
  );
  expect(linesOf(await diffFiles(broken, FILES))).toEqual(
    Array(3).fill(expect.stringMatching(/^compatible: .* now compiles$/)),
  );
  expect(linesOf(await diffFiles(broken, withStamp({ u2: "u3", "seq:": "# Note\nseq:" })))).toEqual([]);
  expect(linesOf(await diffFiles(broken, withStamp({ u2: "u5" })))).toEqual([
    expect.stringContaining("still does not compile"),
  ]);
});

test("removing an imported spec breaks its importers", async () => {
  const formats = await diffFiles(FILES, without("entry.ksy"));
  expect(formats.map(({ id, changes }) => `${id} ${changes[0].kind}`)).toEqual([
    "entry removed",
    "log broken",
  ]);
});

test("a lost worker costs only its format", async () => {
  const pool = { run: () => Promise.reject(new TaskLost("it took too long")) };
  const [{ format }] = await comparePairs(pool, pairsOf(FILES, { ...FILES, "other.ksy": spec("other", "") }));
  expect(format).toMatchObject({ id: "other", error: { rule: "limit" }, changes: [{ kind: "broken" }] });
});

const RECORD = spec(
  "record",
  `seq:
  - { id: kind, type: u1, enum: kinds }
  - { id: cells, type: cell, repeat: expr, repeat-expr: 2 }
types: { cell: { seq: [{ id: level, type: u1 }] } }
enums: { kinds: { 0: plain } }
`,
);
const SAMPLES = {
  "record/low.bin": Buffer.from([0, 1, 2]),
  "record/high.bin": Buffer.from([1, 1, 255, 0]),
  "record/short.bin": Buffer.from([0, 1]),
};

test.each([
  [{ level: "height", plain: "bare, 1: rich", "types:": "instances: { one: { value: 1 } }\ntypes:" }, []],
  [
    { "level, type: u1": "level, type: s1" },
    ["breaking: sample `high.bin` parses differently: `cells[1].level` was `255` and is now `-1`"],
  ],
  [
    { "expr: 2": "expr: 3" },
    [
      /high.bin` parses differently: `cells` was a list of 2 and is now a list of 3/,
      /low.bin` now fails: `cells\[2\].level` at offset 3/,
    ],
  ],
  [
    { "expr: 2": "expr: 1" },
    [/high.bin` parses/, /low.bin` parses/, "compatible: sample `short.bin` failed and now parses"],
  ],
])("samples after %j", async (edits, expected) => {
  const formats = await diffFiles(
    { "record.ksy": RECORD },
    { "record.ksy": edited(RECORD, edits) },
    { samples: folderWith(SAMPLES) },
  );
  expect(linesOf(formats).filter((line) => line.includes(": sample "))).toEqual(
    expected.map((line) => (typeof line === "string" ? line : expect.stringMatching(line))),
  );
});

const PARTS = spec(
  "parts",
  `  endian: le
types:
  point: { seq: [{ id: x, type: u2 }, { id: unit, type: u1, enum: units }] }
  line: { seq: [{ id: start, type: point }] }
  stamp: { seq: [{ id: seconds, type: u4 }] }
enums: { units: { 1: inch } }
`,
);

test.each([
  ["type: 'parts::stamp'", { u2: "s2" }, "compatible", "in nothing that this format uses"],
  ["type: 'parts::stamp'", { inch: "foot" }, "compatible", "in nothing that this format uses"],
  ["type: 'parts::stamp'", { u2: "s2", u4: "s4" }, "breaking", /`stamp.seconds`.*`s4le`$/],
  ["type: 'parts::stamp'", { "endian: le": "endian: be" }, "breaking", "default endianness"],
  ["type: 'parts::line'", { u2: "s2" }, "breaking", "`point.x`"],
  ["type: 'parts::line'", { inch: "foot" }, "breaking", "`units::inch`"],
  ["size: 'sizeof<parts::point>'", { u2: "u8" }, "breaking", "`point.x`"],
  ["size: 'parts::units::inch.to_i'", { "1: inch": "2: inch" }, "breaking", "`units::inch`"],
])("an importer with %s, after %j in the import: %s", async (use, edits, impact, message) => {
  const user = spec("user", `  imports: [parts]\nseq: [{ id: a, ${use} }]\n`);
  const formats = await diffFiles(
    { "user.ksy": user, "parts.ksy": PARTS },
    { "user.ksy": user, "parts.ksy": edited(PARTS, edits) },
  );
  const { changes } = formats.find(({ id }) => id === "user");
  expect(changes.find(({ via }) => via === "parts")).toMatchObject({
    impact,
    message: expect.stringMatching(message),
  });
});
