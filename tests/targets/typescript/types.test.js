import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import {
  clashSpecs,
  formatSpecs,
  keywordSpecs,
  TEXTS,
  textSpecs,
  WORDS,
} from "../../support/hostile-specs.js";
import { compilerOf } from "../../support/parsers.js";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";
import { load, sourcesOf, typeErrors } from "../../support/typescript.js";

const sources = sourcesOf({
  "main.ksy": spec(
    "main",
    `  endian: le
  ks-opaque-types: true
params: [{id: key, type: u8}]
seq:
  - {id: kind, type: u1, enum: kind, doc: What follows.}
  - {id: small, type: u4, -internal: true}
  - {id: extra, type: u2, if: small > 0}
  - {id: body, size: 4, type: {switch-on: kind, cases: {kind::point: point, kind::label: label}}}
  - {id: secret, size: 1, process: unlock(key)}
  - {id: outer, type: outside}
instances:
  sum: {value: small + small}
  square: {value: small * small}
types:
  point: {seq: [{id: x, type: s2}]}
  label: {seq: [{id: text, type: strz, encoding: UTF-8}]}
enums: {kind: {1: point, 2: label}}`,
  ),
});

test("a user's program gets exact types", async () => {
  const program = `
import { Kind, Label, Main, Point } from "./Main.js";
declare module "./ksy-runtime.js" { interface OpaqueTypes { outside: Date } }
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is = <Wanted>() => <Found>(_: Found, ...proof: Same<Found, Wanted> extends true ? [] : [never]) => proof;

const data = Main.fromBytes(new ArrayBuffer(0), 1n, {
  unlock: (bytes, key) => (is<bigint>()(key), bytes),
  outside: (io) => new Date(io.u4le()),
});
is<number | undefined>()(data.extra);
is<number>()(data.sum);
is<bigint>()(data.square);
is<Date>()(data.outer);
is<boolean>()(data.kind === Kind.POINT || data.kind === 99);
if (data.body instanceof Point) is<number>()(data.body.x);
else if (data.body instanceof Label) is<string>()(data.body.text);
else is<Uint8Array>()(data.body);
// @ts-expect-error
is<number>()(data.extra);
// @ts-expect-error
data.body.x;
// @ts-expect-error
Main.fromBytes(new ArrayBuffer(0), 1n, {});
`;
  expect(await typeErrors({ ...sources, "program.ts": program })).toBe("");
});

test("docs are doc comments, and `-internal` is `@internal`", () => {
  expect(sources["Main.ts"]).toContain("/** What follows. */\n  declare readonly kind: Kind;");
  expect(sources["Main.ts"]).toContain("/** @internal */\n  declare readonly small: number;");
});

test("a bundler keeps only the parts of the runtime that a parser uses", () => {
  const options = { entryPoints: ["Main.ts"], bundle: true, format: "esm", write: false };
  const [{ text }] = buildSync({ absWorkingDir: folderWith(sources), ...options }).outputFiles;
  expect(text).toContain("shortAscii");
  expect(text).not.toMatch(/huffman|ibm437|utf32|toInteger/);
});

describe("hostile specs", () => {
  const all = { ...keywordSpecs, ...formatSpecs, ...clashSpecs, ...textSpecs };
  const idsOf = (specs) => Object.keys(specs).map((file) => file.replace(".ksy", ""));

  /** Parses bytes, and gives a function from an id in the spec to its value. */
  function parsed(specs, id, bytes) {
    const { name, members } = compilerOf(specs, id)("typescript").names.types[id];
    const data = load(specs, id)[name].fromBytes(Uint8Array.from(bytes));
    return (member) => data[members[member]];
  }

  test("pass the type check", async () => {
    const ids = [...idsOf({ ...keywordSpecs, ...clashSpecs, ...textSpecs }), "as_formats"];
    expect(await typeErrors(Object.assign({}, ...ids.map((id) => sourcesOf(all, id))))).toBe("");
  });

  test.each(idsOf(keywordSpecs))("give each word its own value in %s", (id) => {
    const valueOf = parsed(
      keywordSpecs,
      id,
      WORDS.map((_, index) => index + 1),
    );
    const words = Object.keys(JSON.parse(keywordSpecs[`${id}.ksy`]).instances).filter((each) =>
      each.startsWith("got_"),
    );
    expect(words.map(valueOf)).toEqual(words.map((word) => WORDS.indexOf(word.slice(4)) + 1));
  });

  test("keep every text inside its comment or string", () => {
    const valueOf = parsed(textSpecs, "in_texts", []);
    expect(TEXTS.map((_, index) => valueOf(`text${index}`))).toEqual(TEXTS);
    expect(TEXTS.map((_, index) => String(valueOf(`field${index}`)))).toEqual(TEXTS);
  });

  test("cannot give orders to the compiler in a doc", () => {
    const text = sourcesOf({ "main.ksy": spec("main", 'doc: "@ts-nocheck\\n@internal"') })["Main.ts"];
    expect(text).not.toMatch(/ @(?:ts-|internal)/);
  });
});
