import { expect, test } from "vitest";
import { changedUnits, comparePairs } from "../../../scripts/review/diff/index.ts";
import { loadCollection } from "../../../scripts/spec/collection.ts";
import { TaskLost } from "../../../scripts/workers/pool.ts";
import { breaksIn, diffFiles, edited, linesOf } from "../../support/diffs.js";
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

test("a spec that breaks is located once, and names the importers that it takes with it", async () => {
  const broken = withStamp({ "seq:": "  ks-version: 0.10\nseq:" });
  const formats = await diffFiles(FILES, broken);
  expect(formats).toMatchObject([
    { id: "stamp", reaches: ["entry", "log"], error: { file: "common/stamp.ksy", line: 4 } },
  ]);
  expect(linesOf(formats)[0]).toMatch(/^breaking: .* no longer compiles: .*stamp\.ksy:4/);
  const fixed = await diffFiles(broken, withStamp({ "seq:": "  ks-version: '0.10'\nseq:" }));
  expect(fixed).toMatchObject([{ reaches: ["entry", "log"], changes: [{ kind: "mended", breaks: [] }] }]);
  expect(linesOf(await diffFiles(broken, { ...broken, "log.ksy": `${FILES["log.ksy"]}# Note` }))).toEqual([]);

  const docs = Object.fromEntries(["entry.ksy", "log.ksy"].map((file) => [file, `${FILES[file]}doc: New`]));
  const importers = await diffFiles(broken, { ...broken, ...docs });
  expect(importers.map(({ error, changes }) => [error?.file, changes[0].impact])).toEqual([
    ["common/stamp.ksy", "breaking"],
    [undefined, "breaking"],
  ]);
  expect(linesOf(importers).filter((line) => line.includes("minimum allowed"))).toHaveLength(1);
});

test("an error hides no other change, and what was not compared is not compatible", async () => {
  const old = { "a.ksy": spec("a", "seq: [{ id: width, type: u2le }, { id: height, type: u1, typo: 1 }]") };
  const after = (body) => diffFiles(old, { "a.ksy": spec("a", body) }).then(breaksIn);
  expect(await after("seq: [{ id: w, type: u4be }]")).toEqual([
    "code data: field `height` removed",
    "code: field `width` renamed to `w`",
    "code data: field `w`: type changed from `u2le` to `u4be`",
    "compatible: format `a` had an error and now compiles",
  ]);
  expect(await after("seq: [{ id: width, type: u2be }, { id: height, type: u1, typo: 1 }]")).toEqual([
    expect.stringMatching(/^code: format `a` was edited, but still does not compile: `a.ksy:3/),
    "data: field `width`: type changed from `u2le` to `u2be`",
  ]);
  expect(breaksIn(await diffFiles({ "a.ksy": spec("a", "seq: [") }, { "a.ksy": spec("a") }))).toEqual([
    "code data: format `a` had an error and now compiles, and nothing was compared",
  ]);
  expect(linesOf(await diffFiles({}, old))).toEqual([
    expect.stringMatching(/^breaking: .* does not compile/),
  ]);
});

test("an accepted change keeps its reason, also where it reaches, and covers no other", async () => {
  const accept = [
    { change: "retyped stamp.*", breaks: ["data"], reason: "It was wrong" },
    { change: "renamed stamp.zone", reason: "Unused" },
  ];
  const reasons = async (edits) =>
    (await diffFiles(FILES, withStamp(edits), { accept })).flatMap(({ changes }) =>
      changes.map((each) => each.accepted),
    );
  expect(await reasons({ u2: "u2le" })).toEqual(Array(3).fill("It was wrong"));
  expect(await reasons({ u2: "u4" })).toEqual(Array(3).fill(undefined));
  expect(await reasons({ "seconds, type: u2": "second, type: u2le" })).toEqual([
    undefined,
    "It was wrong",
    undefined,
    undefined,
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
