import { describe, expect, test } from "vitest";
import { spec } from "../../support/specs.js";
import { check, ofRule } from "./support.js";

const linesOf = async (input, rule, options) =>
  ofRule(await check(input, options), rule).map(({ line }) => line);

describe("the config's rules", () => {
  test.each([
    ["off", []],
    [false, []],
    [true, ["warning"]],
    ["on", ["warning"]],
    ["error", ["error"]],
    ["style", ["style"]],
  ])("%s", async (level, severities) => {
    const found = await check("  encoding: none", {
      rules: { "missing-license": level, "unknown-encoding": level },
    });
    for (const rule of ["missing-license", "unknown-encoding"])
      expect(ofRule(found, rule).map(({ severity }) => severity)).toEqual(severities);
  });

  test("a name that repairs handle is style, and a warning without them", async () => {
    for (const [repairs, severity] of [
      [true, "style"],
      [false, "warning"],
    ]) {
      const found = await check("seq: [{ id: class, size: 1 }]", { targets: ["python"], repairs });
      expect(ofRule(found, "reserved-name")).toMatchObject([{ severity }]);
    }
  });

  test("switch off what the collection finds", async () => {
    const files = { "a/main.ksy": spec("main"), "b/main.ksy": spec("main") };
    expect(await linesOf(files, "duplicate-id", { rules: { "duplicate-id": "off" } })).toEqual([]);
  });

  test("never hide why a spec does not compile", async () => {
    const files = {
      "main.ksy": spec("main", "  imports: [a/part, b/part]"),
      "a/part.ksy": spec("part"),
      "b/part.ksy": spec("part", "doc: Another"),
    };
    expect(await linesOf(files, "duplicate-id", { rules: { "duplicate-id": "off" } })).toEqual([2]);
    await expect(check("", { rules: { compiler: "off" } })).rejects.toThrow("`compiler` cannot be switched");
  });

  test.each([
    ["unused-typ", "did you mean `unused-type`?"],
    ["constructor", "there is no rule `constructor`"],
  ])("refuse the name %s", async (name, message) => {
    await expect(check("", { rules: { [name]: "off" } })).rejects.toThrow(message);
  });
});

describe("a suppression comment", () => {
  const IGNORE = "# ksy-gallery: ignore boolean-name";

  test.each([
    ["at the end of a line", `enums:\n  a:\n    0: off ${IGNORE}\n    1: on`, [6]],
    [
      "above a block",
      `enums:\n  ${IGNORE} -- a, b\n\n  # Note\n  a:\n    0: off\n\n    1: on\n  b: { 0: no }`,
      [11],
    ],
    ["beside a list item", `seq:\n  - size: 1 ${IGNORE}\n    id: on\n  - { id: off, size: 1 }`, [6]],
    [
      "above a list that is not indented",
      `${IGNORE}\nseq:\n- { id: on, size: 1 }\nenums: { a: { 0: no } }`,
      [6],
    ],
    ["for the file", "enums: { a: { 0: no } }\n# ksy-gallery: ignore-file ks-debug, boolean-name", []],
    ["after a block scalar", `doc: |\n  Text\n${IGNORE}\nenums: { a: { 0: no } }`, []],
    ["for another rule", "enums: { a: { 0: no } } # ksy-gallery: ignore ks-debug", [3]],
    ["inside a doc", "doc: |\n  # ksy-gallery: ignore-file boolean-name\nenums: { a: { 0: no } }", [5]],
    ["inside quotes", `enums: { a: { 0: { id: no, doc: 'x ${IGNORE} ' } } }`, [3]],
  ])("%s", async (_, body, lines) => {
    expect(await linesOf(body, "boolean-name")).toEqual(lines);
    expect(await linesOf(body, "invalid-suppression")).toEqual([]);
  });

  test("works in UTF-16 with CRLF", async () => {
    const text = spec("main", `enums:\n  a:\n    0: off ${IGNORE}\n    1: on`).replaceAll("\n", "\r\n");
    expect(await linesOf({ "main.ksy": Buffer.from(`\ufeff${text}`, "utf16le") }, "boolean-name")).toEqual([
      6,
    ]);
  });

  test.each([
    ["ignore boolean-nam", "there is no rule `boolean-nam` (did you mean `boolean-name`?)"],
    ["ignore", "`ignore` names no rule"],
    ["disable boolean-name", "`disable` is neither `ignore` nor `ignore-file`"],
    ["ignore compiler", "`compiler` cannot be switched, as it leaves a spec without a parser"],
  ])("%s is reported and hides nothing", async (directive, message) => {
    const found = await check(`enums: { a: { 0: no } } # ksy-gallery: ${directive}`);
    expect(ofRule(found, "invalid-suppression")).toMatchObject([{ line: 3, column: 25, message }]);
    expect(ofRule(found, "boolean-name")).toHaveLength(1);
  });
});
