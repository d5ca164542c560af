import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { loadUnit } from "../../scripts/spec/collection.ts";
import { dumpOf, programFrom } from "../support/dump.js";
import { corpus } from "../support/project.js";
import { actualValue, expectedFailure, meetsAssertion } from "../values/kst.js";
import { standardCases } from "../values/suites.js";

const cases = standardCases();

/** These call code that only a program can supply, or name encodings that do not exist. */
const LACKING = [
  [/^process_(.*custom|term_struct$)/, "custom process"],
  [/opaque/, "opaque type"],
  [/^str_encodings_escaping/, "encoding"],
];
const lackOf = ({ id }) => LACKING.find(([pattern]) => pattern.test(id))?.[1];

function dumpCase({ id, sources: { dir, importPaths }, files }) {
  const result = precompile(
    loadUnit(path.join(dir, `${id}.ksy`), { dir, importPaths: importPaths.filter(existsSync) }),
  );
  const { value, failures } = dumpOf(programFrom(result), readFileSync(files[0]));
  return { value, failures, enums: result.compiled.formats.flatMap(({ enums }) => enums) };
}

describe.skipIf(!corpus)("dump of the language's own test cases (needs KSY_CORPUS)", () => {
  test("there are cases", () => expect(cases.length).toBeGreaterThan(200));

  test.each(cases.filter((each) => !lackOf(each)))("$id", ({ asserts, exception, ...files }) => {
    const { value, failures, enums } = dumpCase(files);
    if (exception) {
      const { kind, reason } = expectedFailure(exception);
      expect(failures[0]).toMatchObject({ kind, reason: expect.stringMatching(reason) });
    } else expect(failures).toEqual([]);
    for (const { actual, expected } of exception ? [] : asserts)
      expect(actualValue(value, actual), actual).toSatisfy((found) => meetsAssertion(found, expected, enums));
  });

  test.each(cases.filter(lackOf))("$id gives raw bytes, or says what it lacks", (each) => {
    const { failures, value } = dumpCase(each);
    for (const failure of failures)
      expect(failure).toMatchObject({ kind: "unsupported", reason: expect.stringContaining(lackOf(each)) });
    // A custom process leaves its bytes as they are in the file.
    if (failures.length === 0)
      expect(JSON.stringify(value)).toContain(readFileSync(each.files[0]).toString("hex", 0, 1));
  });
});
