import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { FAILSAFE_SCHEMA, load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { loadUnit } from "../../scripts/spec/collection.ts";
import { dumpOf, programFrom } from "../support/dump.js";
import { corpus } from "../support/project.js";
import { actualValue, expectedFailure, expectedValue } from "./kst.js";

const inLanguage = (...steps) => path.join(corpus, "language", ...steps);
const cases = (corpus ? readdirSync(inLanguage("expected")) : []).map((name) =>
  load(readFileSync(inLanguage("expected", name), "utf8"), { schema: FAILSAFE_SCHEMA }),
);

const CUSTOM_PROCESS = /^process_(.*custom|term_struct$)/;
/** These call code that only each language's own test suite supplies, or name encodings that do not exist. */
const isUnsupported = ({ id }) => CUSTOM_PROCESS.test(id) || id === "str_encodings_escaping_enc";
/** JSON holds a spec's own ids, not these. */
const isPrinted = ({ actual }) => !/\._(io|parent|root)\b/.test(actual);

function dumpCase({ id, data }) {
  const options = {
    dir: inLanguage("specs"),
    importPaths: [inLanguage("specs/ks_path"), path.join(corpus, "formats")],
  };
  const program = programFrom(precompile(loadUnit(inLanguage("specs", `${id}.ksy`), options)));
  return dumpOf(program, readFileSync(inLanguage("data", data)));
}

describe.skipIf(!corpus)("dump of the language's own test cases (needs KSY_CORPUS)", () => {
  test("there are cases", () => expect(cases.length).toBeGreaterThan(200));

  test.each(cases.filter((each) => !isUnsupported(each)))("$id", ({ asserts, exception, ...files }) => {
    const { value, failures } = dumpCase(files);
    if (exception) {
      const { kind, reason } = expectedFailure(exception);
      expect(failures[0]).toMatchObject({ kind, reason: expect.stringMatching(reason) });
    } else expect(failures).toEqual([]);
    for (const { actual, expected } of (asserts || []).filter(isPrinted)) {
      const [found, wanted] = [actualValue(value, actual), expectedValue(expected)];
      if (wanted?.name) expect(found, actual).toMatchObject(wanted);
      else if (found?.name === null) expect(found.value, actual).toBe(wanted);
      // The official tests compare floats to six places too: an `f4` is not exact.
      else if (typeof wanted === "number" && !Number.isInteger(wanted))
        expect(found, actual).toBeCloseTo(wanted, 6);
      else expect(found, actual).toEqual(wanted);
    }
  });

  test.each(cases.filter(isUnsupported))("$id gives raw bytes, or says what it lacks", (each) => {
    const { failures, json } = dumpCase(each);
    // A custom process leaves its bytes as they are in the file.
    if (CUSTOM_PROCESS.test(each.id))
      expect(failures.filter(({ kind }) => kind !== "unsupported")).toEqual([]);
    else
      expect(failures[0]).toMatchObject({ kind: "unsupported", reason: expect.stringContaining("encoding") });
    expect(json).toContain(
      CUSTOM_PROCESS.test(each.id)
        ? readFileSync(inLanguage("data", each.data)).toString("hex", 0, 1)
        : "$error",
    );
  });
});
