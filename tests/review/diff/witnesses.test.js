import picocolors from "picocolors";
import { expect, test } from "vitest";
import { markdownReport } from "../../../scripts/review/diff/report-markdown.ts";
import { textReport } from "../../../scripts/review/diff/report-text.ts";
import { breaksIn, diffFiles, edited } from "../../support/diffs.js";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const PACKET = spec(
  "packet",
  `  endian: le
seq:
  - { id: kind, type: u1 }
  - { id: body, type: { switch-on: kind & 15, cases: { 1: ping, 2: pong } } }
types:
  ping: { seq: [{ id: delay, type: u2 }] }
  pong: { seq: [{ id: gap, size: 100 }, { id: level, type: u1 }] }
`,
);

const diff = (edits, options) =>
  diffFiles(
    { "packet.ksy": PACKET },
    { "packet.ksy": edited(PACKET, edits) },
    { examples: true, ...options },
  );

test("a witness has the bytes and both values", async () => {
  const formats = await diff({ "delay, type: u2": "delay, type: u2be" });
  const [witness] = formats[0].examples.witnesses;
  const bytes = Buffer.from(witness.bytes.replaceAll(" ", ""), "hex");
  expect(witness).toMatchObject({
    field: "body.delay",
    size: 3,
    old: `\`${bytes.readUInt16LE(1)}\``,
    current: `\`${bytes.readUInt16BE(1)}\``,
  });
  for (const report of [textReport(formats, ".", picocolors.createColors(false)), markdownReport(formats)])
    expect(report).toContain(
      `\`body.delay\` was ${witness.old} and is now ${witness.current}, in a file of 3 bytes: \`${witness.bytes}\``,
    );
});

test("a change that only large values show is found, and a long file is cut to its place", async () => {
  const [{ examples }] = await diff({ "level, type: u1": "level, type: s1" });
  expect(examples.witnesses[0]).toMatchObject({
    field: "body.level",
    size: 102,
    offset: 70,
    current: expect.stringMatching(/^`-/),
  });
});

test("a refusal is a witness too", async () => {
  const [{ examples }] = await diff({ "type: u2 }": "type: u2 }, { id: more, type: u1 }" });
  expect(examples.witnesses).toMatchObject([
    { revision: "old", field: "body.more", old: "read", current: expect.stringMatching(/^refused/) },
  ]);
});

test("a rename has no witness, and without examples none is sought", async () => {
  const [{ examples, unsampled }] = await diff({ delay: "wait" });
  expect([examples.compared > 5, examples.differing, unsampled]).toEqual([true, 0, undefined]);
  expect((await diff({ u2: "u4" }, { examples: false }))[0].examples).toBeUndefined();
});

test("new and changed types and cases are named where no real sample reaches them", async () => {
  const samples = folderWith({ "packet/a.bin": Buffer.from([0x13, 0, 0]) });
  const [{ unsampled }] = await diff(
    { "2: pong": "2: pong, 3: ping, 4: ping", "size: 100": "size: 99", u2: "s2" },
    { samples },
  );
  expect(unsampled).toEqual(["the case `4` of `packet.body`", "the type `packet::pong`"]);
});

const verdicts = async (body, edits) => {
  const text = spec("main", `  endian: le\n${body}`);
  const formats = await diffFiles(
    { "main.ksy": text },
    { "main.ksy": edited(text, edits) },
    { examples: true },
  );
  return breaksIn(formats).map((line) => line.replace(/:.*/s, ""));
};

const PAIR = `seq: [{ id: x, type: "t(1, 2)" }]
types: { t: { params: [{ id: a, type: u1 }, { id: b, type: u1 }], seq: [{ id: p, size: a }, { id: q, size: b }] } }`;
const SWAP = { "{ id: a, type: u1 }, { id: b, type: u1 }": "{ id: b, type: u1 }, { id: a, type: u1 }" };

test.each([
  [
    "a field that grows a `sizeof`",
    "seq: [{ id: x, type: t, size: 8 }, { id: q, size: sizeof<t> }]\ntypes: { t: { seq: [{ id: a, type: u1 }] } }",
    { "type: u1 }]": "type: u1 }, { id: b, type: u1 }]" },
    ["data", "compatible"],
  ],
  [
    "a new instance that fails",
    "seq: [{ id: a, type: u1 }]\n",
    { "u1 }]\n": "u1 }]\ninstances: { far: { pos: 900, type: u1 } }" },
    ["compatible"],
  ],
  [
    "a field that moves to where its size has another meaning",
    "seq: [{ id: n, type: u1 }, { id: x, type: t }]\ntypes: { t: { seq: [{ id: n, type: u1 }, { id: b, size: n }] } }",
    { ", { id: b, size: n }": "", "type: t }": "type: t }, { id: b, size: n }" },
    ["code data"],
  ],
  ["params that change places", PAIR, SWAP, ["data", "code"]],
  ["params that change places with their arguments", PAIR, { ...SWAP, "1, 2": "2, 1" }, ["code"]],
  ["bytes that become a list", "instances: { v: { value: '[1, 2]' } }", { "2]": "1 + 1]" }, ["code data"]],
  [
    "a case that widens its switch",
    "seq: [{ id: k, type: u1 }, { id: v, type: { switch-on: k, cases: { 1: u1, 2: u2 } } }]",
    { "2: u2": "2: u2, 3: u8" },
    ["code data"],
  ],
])("what %s breaks", async (_, body, edits, expected) => {
  expect(await verdicts(body, edits)).toEqual(expected);
});
