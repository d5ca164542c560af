import { describe, expect, test } from "vitest";
import { firstDifference } from "../../../scripts/verify/values/compare.ts";
import { parsePrinted } from "../../../scripts/verify/values/printed.ts";

const compare = (value, line, allowances = {}) => firstDifference({ value }, parsePrinted(line), allowances);
const HIGH = 2n ** 64n - 1n;
const DATA = { $name: "raw_data", value: 1 };

test.each([
  [HIGH, "18446744073709551615"],
  [0.5, "5.0e-01"],
  [NaN, '"NaN"'],
  ['a"]\n', String.raw`"a\"]\n"`],
  ["é", '"c3 a9"'],
  [DATA, '{"name":"KIND_RawData","value":1}'],
  [DATA, "1"],
  [[[], { a: null }], '[[],{"a":null}]'],
])("case %#: a reader may print a value in its language's way", (v, printed) => {
  expect(compare({ v }, `{"v":${printed}}`)).toBeUndefined();
});

test.each([
  [[{ a: 1 }, { a: 2, b: 3 }], '[{"a":1},{"a":5,"b":6}]', "`v[1].a` is 5, and should be 2"],
  [[1, 2], "[1]", "`v` is a list of 1, and should be a list of 2"],
  [[1], "[1,2]", "`v` is a list of 2, and should be a list of 1"],
  [{ a: 1 }, "{}", "`v.a` is missing, and should be 1"],
  [{ a: 1 }, "null", "`v` is null, and should be a structure"],
  [HIGH, "18446744073709551614", "`v` is 18446744073709551614, and should be 18446744073709551615"],
  [1, '"1"', '`v` is "1", and should be 1'],
  [true, "1", "`v` is 1, and should be true"],
  [0, "null", "`v` is null, and should be 0"],
  [DATA, '{"name":"stop","value":1}', "`v` is 1 (stop), and should be 1 (raw_data)"],
])("case %#: the first difference is named, with both values", (v, printed, difference) => {
  expect(compare({ v }, `{"v":${printed}}`)).toBe(difference);
});

test("a long text is shown where it differs", () => {
  const [wanted, found] = ["x", "y"].map((letter) => `${"a".repeat(500)}${letter}${"b".repeat(500)}`);
  expect(compare({ v: wanted }, `{"v":"${found}"}`)).toMatch(
    /^`v` is …"a{30}yb{29}"…, and should be …"a{30}xb{29}"…$/,
  );
});

test.each([
  [{ integers: "bits" }, HIGH, "-1", "-2"],
  [{ integers: "nearest" }, HIGH, "18446744073709552000", "18446744073709500000"],
  [{ hasNoAbsent: true }, null, "0", "1"],
])("%o allows one other value, and only where it is set", (allowances, v, allowed, refused) => {
  expect(compare({ v }, `{"v":${allowed}}`, allowances)).toBeUndefined();
  expect(compare({ v }, `{"v":${refused}}`, allowances)).toContain(`is ${refused}`);
  expect(compare({ v }, `{"v":${allowed}}`)).toContain(`is ${allowed}`);
});

describe("a parser that fails", () => {
  const value = { size: 2, items: [{ a: 1 }, { a: 2 }] };

  test("is located by where its output breaks off", () => {
    expect(compare(value, '{"size":2,"items":[{"a":1},{"a":\tno data')).toBe("`items[1].a` fails: no data");
    expect(compare(value, "\tno data")).toBe("no data");
  });

  test("is first blamed for a wrong value that came before", () => {
    expect(compare(value, '{"size":3,"items":\tno data')).toBe("`size` is 3, and should be 2");
  });

  test("is right for a bad file, unless it crashes", () => {
    const judge = (...printed) =>
      firstDifference({ value: null, refusal: "too short" }, parsePrinted(...printed), {});
    expect(judge("\tEOFError")).toBeUndefined();
    expect(judge("{}")).toBe("accepts a file that it must refuse: too short");
    expect(judge("", "SIGSEGV")).toBe("crashes (SIGSEGV) on a file that it must refuse: too short");
  });
});
