import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { generate } from "../../scripts/targets/generate.ts";
import { targetById } from "../../scripts/targets/index.ts";
import { modelOf, precompileFiles, spec } from "../support/specs.js";

const DOC = "Größe, размер, 大小, حجم, 📦";
const CLEAN = `meta:
  id: thing
  imports:
    - part
seq:
  - id: first
    type: u1
  - id: second
    type: u1
  - id: rest
    type: part
doc: |
  ${DOC}
`;
const JSON_FORM = {
  meta: { id: "thing", imports: ["part"] },
  seq: [
    { id: "first", type: "u1" },
    { id: "second", type: "u1" },
    { id: "rest", type: "part" },
  ],
  doc: `${DOC}\n`,
};

/** The model, apart from where things stand, and one parser. */
function resultOf(files) {
  const { problems, compiled } = precompileFiles(files);
  expect(problems).toEqual([]);
  const placeless = (key, value) => (["line", "file", "categories"].includes(key) ? undefined : value);
  const { parser } = generate(compiled, targetById("python"), { repairs: false });
  return { model: JSON.stringify(compiled.formats, placeless), parser };
}

const clean = resultOf({ "thing.ksy": CLEAN, "part.ksy": spec("part") });

describe("gives the same result as a clean file", () => {
  const encoded = (encoding, addBOM) => (text) => iconv.encode(text, encoding, { addBOM });

  test("which keeps its docs in any script", () => {
    expect(clean.parser.files[0].text).toContain(DOC);
  });

  test.each([
    ["a UTF-8 BOM", encoded("utf-8", true)],
    ...["utf-16le", "utf-16be", "utf-32le", "utf-32be"].flatMap((encoding) => [
      [encoding, encoded(encoding, true)],
      [`${encoding} with no BOM`, encoded(encoding, false)],
    ]),
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["UTF-16 with CRLF", (text) => encoded("utf-16le", true)(text.replaceAll("\n", "\r\n"))],
    ["no final newline", (text) => text.trimEnd()],
    ["a leading ---", (text) => `---\n${text}`],
    ["a directive and an end marker", (text) => `%YAML 1.1\n---\n${text}...\n`],
    ["a trailing ---", (text) => `${text}---\n`],
    ["an indented top level", (text) => text.replace(/^(?=.)/gm, "  ")],
    ["meta last", (text) => text.replace(/^(meta:.*?\n)(seq:.*)/s, "$2$1")],
    ["comments inside meta", (text) => text.replace("\n  imports", "\n# note\n\n  imports")],
  ])("%s", (_, save) => {
    expect(resultOf({ "thing.ksy": save(CLEAN), "part.ksy": save(spec("part")) })).toEqual(clean);
  });

  test.each([
    ["JSON", JSON.stringify(JSON_FORM)],
    ["JSON indented with tabs", JSON.stringify(JSON_FORM, null, "\t")],
    ["a scalar for the list of imports", CLEAN.replace("\n    - part", " part")],
    [
      "anchors and merge keys",
      CLEAN.replace("- id: first", "- &byte\n    id: first").replace(
        "second\n    type: u1",
        "second\n    <<: *byte",
      ),
    ],
  ])("%s", (_, text) => {
    expect(resultOf({ "thing.ksy": text, "part.ksy": spec("part") })).toEqual(clean);
  });

  test.each([
    [".KSY", "thing.KSY", "part.KSY"],
    ["spaces and other letters in paths", "Mes spécs/файл [1].ksy", "Mes spécs/part.ksy"],
  ])("%s", (_, main, imported) => {
    expect(resultOf({ [main]: CLEAN, [imported]: spec("part") })).toEqual(clean);
  });
});

describe("Windows-1252", () => {
  test("is read, with a warning at its first sign", () => {
    const bytes = iconv.encode(spec("old", "doc: „Gruß“ – 5 €\n"), "windows-1252");
    const { problems, compiled } = precompileFiles({ "old.ksy": bytes });
    expect(compiled.formats[0].doc).toBe("„Gruß“ – 5 €");
    expect(problems).toMatchObject([{ severity: "warning", rule: "file-encoding", line: 3, column: 6 }]);
  });

  test("pasted into UTF-8 is found at the pasted byte, and spoils nothing else", () => {
    const bytes = Buffer.concat([Buffer.from(spec("mixed", "  title: Été\ndoc: caf")), Buffer.from([0xe9])]);
    const { problems, compiled } = precompileFiles({ "mixed.ksy": bytes });
    expect(compiled.formats[0]).toMatchObject({ title: "Été", doc: "café" });
    expect(problems).toMatchObject([{ line: 4, column: 9 }]);
  });
});

test.each([
  ["  file-extension: 386", { extensions: ["386"], title: ".386 file format" }],
  ["  file-extension: [001, 3.10, on, .gz, '*.tgz']", { extensions: ["001", "3.10", "on", "gz", "tgz"] }],
  ["  title: 2048", { title: "2048" }],
  ["  application: [Hashcat, aircrack-ng]", { title: "File format of Hashcat, aircrack-ng" }],
  ["  title:", { title: "thing" }],
  ["  tags: Linux", { categories: ["linux"] }],
  ["  license: [MIT, CC0-1.0]", { license: "MIT OR CC0-1.0" }],
  ["  xref: { mime: a/b, rfc: 1952 }", { mime: ["a/b"], xref: [{ key: "rfc", values: ["1952"] }] }],
  ["  xref: [mime: a/b, rfc: 1952]", { mime: ["a/b"], xref: [{ key: "rfc", values: ["1952"] }] }],
  [
    "  xref: { wiki: { en: [a, b] }, empty: ~, 5: yes, dated: 2001-12-14 }",
    {
      xref: [
        { key: "wiki", values: ["en: a, b"] },
        { key: "5", values: ["yes"] },
        { key: "dated", values: ["2001-12-14"] },
      ],
    },
  ],
  ["-authors: [A, B]", { custom: [{ key: "-authors", values: ["A", "B"] }] }],
  ["doc-ref: 1952", { docRefs: ["1952"] }],
  ["doc-ref: ''", { docRefs: [] }],
  [
    "seq: [{ id: y, type: u1, valid: { any-of: 5 } }]",
    { types: [{ fields: [{ id: "y", expected: ["05"] }] }] },
  ],
  [
    "seq: [{ id: a, size: 1, -unit: { si: m } }]",
    { types: [{ fields: [{ custom: [{ values: ["si: m"] }] }] }] },
  ],
])("%j is understood", (text, expected) => {
  expect(modelOf(spec("thing", `${text}\n`))).toMatchObject(expected);
});

test("numbers and words reach the parser as the official compiler reads them", () => {
  const body = `seq:
  - { id: a, type: u4le, valid: 0x9E2A83C1 }
  - { id: b, type: u8le, valid: 0xffff_ffff_ffff_ffff }
instances:
  ratio: { value: 1.0 }
enums:
  state: { 0b1_0: on, 0x0253_f2f4: n }
`;
  const { text } = resultOf({ "thing.ksy": spec("thing", body) }).parser.files[0];
  for (const code of ["== 2653586369", "== 18446744073709551615", "= 1.0", "true = 2", "n = 39056116"])
    expect(text).toContain(code);
});
