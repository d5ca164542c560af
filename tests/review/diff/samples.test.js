import { expect, test } from "vitest";
import { diffFiles, edited, linesOf } from "../../support/diffs.js";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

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

async function run(old, current, bytes) {
  const [before, after] = [old, current].map((body) =>
    body ? { "a.ksy": spec("a", `  endian: le\n${body}`) } : {},
  );
  const [{ changes, samples }] = await diffFiles(before, after, {
    samples: folderWith({ "a/x.bin": Buffer.from(bytes) }),
  });
  return { ...samples[0], changes: changes.filter(({ kind }) => kind === "sample") };
}
const typed = (type, more = "") => `${more}seq: [{ id: a, type: ${type} }]`;
const PARAM = "params: [{ id: n, type: u1 }]\n";
const OPAQUE = "  ks-opaque-types: true\n";

test.each(
  [
    ["agree", typed("u2"), typed("s2")],
    ["agree", typed("u2"), `${typed("u2, enum: e")}\nenums: { e: { 513: a } }`],
    [
      "differ",
      ...["513: a, 1: b", "1: a, 513: b"].map(
        (members) => `${typed("u2, enum: e")}\nenums: { e: { ${members} } }`,
      ),
      undefined,
      "`a (513)` and is now `b (513)`",
    ],
    ["parse", undefined, typed("u2")],
    ["fail", undefined, typed("u8"), undefined, "fails: `a` at offset 0"],
    ["fail", typed("u4"), typed("u8"), "It failed before too: `a` at offset 0"],
    ["not-run", typed("u2", PARAM), typed("u8", PARAM), "needs params (`n`)"],
    ["not-run", typed("u2"), typed("u3"), "does not compile"],
    ["not-run", typed("one", OPAQUE), typed("other", OPAQUE), "read only in part"],
  ].map((row) => Array.from({ length: 5 }, (_, index) => row[index])),
)("a sample's outcome is %s from %j to %j", async (outcome, old, current, reason, message) => {
  const result = await run(old, current, [1, 2]);
  expect([result.outcome, result.reason]).toEqual([outcome, reason && expect.stringContaining(reason)]);
  expect(result.changes).toMatchObject(
    message ? [{ breaks: ["data"], message: expect.stringContaining(message) }] : [],
  );
});

test("an intended change hides no wrong value behind it, nor does a long list or a later failure", async () => {
  const body = (first, item, total, last) =>
    `seq: [{ id: body, size: 2${first} }, { id: list, type: ${item}, repeat: expr, repeat-expr: 30 }, { id: total, type: ${total} }, { id: last, size: ${last} }]
types: { t: { seq: [{ id: a, type: u2 }] } }`;
  const { changes } = await run(body("", "u1", "u2", 0), body(", type: t", "s1", "u2be", 9), [
    1,
    2,
    ...Array(30).fill(255),
    3,
    4,
  ]);
  expect(changes[0].message).toContain("now fails: `last`");
  expect(changes[1].details).toEqual([
    "`body` was `01 02` and is now a structure of `a`",
    "`list[0]` was `255` and is now `-1` (and in 29 more items)",
    "`total` was `1027` and is now `772`",
  ]);
});

test("the fields past the cap are counted, and long bytes are shown where they part", async () => {
  const fields = (type) => Array.from({ length: 25 }, (_, index) => `{ id: f${index}, type: ${type} }`);
  const body = (size, type) => `seq: [{ id: blob, size: ${size} }, ${fields(type)}]`;
  const bytes = [...Array(500).fill(0), ...Array(30).fill(255)];
  const [{ details }] = (await run(body(500, "u1"), body(501, "s1"), bytes)).changes;
  expect(details[0]).toBe("`blob` was `…00 00 00 00 00 00` and is now `…00 00 00 00 00 00 ff`");
  expect(details.slice(20)).toEqual(["6 more fields, past the 20 that are shown"]);
});
