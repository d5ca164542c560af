import { describe, expect, test } from "vitest";
import { literalOf, TEXTS, textSpecs } from "../support/hostile-specs.js";
import { compilerOf, parseWith } from "../support/parsers.js";

const compilerFor = (body) =>
  compilerOf({ "main.ksy": JSON.stringify({ ...body, meta: { id: "main", ...body.meta } }) });

describe("docs", () => {
  test("official JavaScript runs a doc, and repaired JavaScript does not", () => {
    const generate = compilerFor({ doc: "x */ throw new Error('ran'); /*" });
    expect(() => parseWith(generate("javascript", false), [])).toThrow("ran");
    expect(parseWith(generate("javascript"), [])._io.size).toBe(0);
  });

  test.each([
    ["go", "a */ b\ufeff", "a *\\/ b<U+FEFF>"],
    ["php", "a */ b", "a *\\/ b"],
    ["cpp_stl_98", "a *\\\r/ b", "a *\\\n * / b"],
    ["java", "C:\\users", "C:&#92;users"],
    ["java", "a \\u002a/ b", "a &#92;u002a/ b"],
    ["python", 'a """ b', 'a \\"\\"\\" b'],
    ["python", "C:\\users", "C:\\\\users"],
    ["rust", "image/* only", "image/\\* only"],
    ["csharp", "a\u2028b", "/// a\n    /// b"],
    ["lua", "a\rb", "-- a\n-- b"],
    ["nim", "a ]## b", "a ] ## b"],
  ])("%s escapes %j", (target, doc, escaped) => {
    const { code, repairs } = compilerFor({ doc })(target);
    expect(code).toContain(escaped);
    expect(repairs.map(({ kind }) => kind)).toContain("comment");
  });

  test.each([
    ["python", "a \\d \\x41 \\\\users"],
    ["java", "caf\\u00e9 \\\\users"],
    ["rust", "a /* b */ c"],
    ["php", "a ?> b"],
    ["lua", "a ]] b\r\nc"],
    ["ruby", "a #{b}"],
  ])("%s leaves %j as it is", (target, doc) => {
    const generate = compilerFor({ doc });
    expect(generate(target)).toEqual(generate(target, false));
  });

  test("an empty doc no longer stops the compiler", () => {
    const generate = compilerFor({ doc: "" });
    expect(generate("lua", false).problem.message).toContain("empty `doc`");
    expect(generate("lua").code).toContain("Main = class.class");
  });
});

describe("strings", () => {
  test("every literal and `to-string` keeps its value in JavaScript", () => {
    const data = parseWith(compilerOf(textSpecs)("javascript"), []);
    expect(TEXTS.map((_, index) => data[`text${index}`])).toEqual(TEXTS);
    expect(TEXTS.map((_, index) => String(data[`field${index}`]))).toEqual(TEXTS);
  });

  test.each([
    ["go", "😀", '"\\U0001f600"'],
    ["rust", "😀", '"\\u{1f600}"'],
    ["lua", "é", '"\\u{e9}"'],
    ["cpp_stl_11", "??/", '"?\\?/"'],
  ])("%s writes %s as %s", (target, text, literal) => {
    expect(compilerFor({ instances: { a: { value: literalOf(text) } } })(target).code).toContain(literal);
  });

  test.each([
    ["rust", '"a\\u{22}\'<"'],
    ["construct", "'a\"\\x27<'"],
    ["graphviz", "a\"'&#60;"],
  ])("%s escapes an encoding", (target, escaped) => {
    expect(
      compilerFor({ seq: [{ id: "a", type: "str", size: 1, encoding: "a\"'<" }] })(target).code,
    ).toContain(escaped);
  });
});

describe("names of the user's own code", () => {
  const processed = (process) => compilerFor({ seq: [{ id: "a", size: 1, process }] });

  test.each([
    ["python", 'subprocess.popen("true")', "belongs to the language"],
    ["ruby", 'file("x", "w")', "belongs to the language"],
    ["php", 'spl_file_object("x", "w")', "belongs to the language"],
    ["javascript", "a..b", "is not a name"],
  ])("%s refuses `process: %s`", (target, process, reason) => {
    expect(processed(process)(target).problem.message).toContain(reason);
  });

  test("a routine of the user's is called as usual", () => {
    expect(processed("my_codecs.lz4(1)")("python").code).toContain("my_codecs.Lz4(1)");
  });

  test("an opaque type cannot carry code", () => {
    const generate = compilerFor({
      meta: { "ks-opaque-types": true },
      params: [{ id: "a", type: "x');evil('" }],
    });
    expect(generate("javascript", false).code).toContain("evil(");
    expect(generate("javascript").problem.message).toContain("is not a name");
  });
});
