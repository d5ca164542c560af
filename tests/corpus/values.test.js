import { beforeAll, describe, expect, test } from "vitest";
import { corpus, folderWith } from "../support/project.js";
import { installRuntimes } from "../support/runtimes.js";
import { runExpressions, runKst, runSpecs } from "../values/harness.js";
import { knownFailures, surprises } from "../values/known-failures.js";
import { EXPRESSIONS, ownCases, SPECS, standardCases } from "../values/suites.js";

const named = (...ids) => ownCases().filter(({ id }) => ids.includes(id));

describe.skipIf(!corpus)("the values that parsers give", () => {
  beforeAll(installRuntimes);

  describe.each(["python", "javascript", "typescript", "java", "go"])("in %s", (target) => {
    test("are those of every .kst case", async () => {
      const cases = standardCases();
      const failures = await runKst(target, cases, { folder: folderWith() });
      expect(Object.fromEntries(failures)).toEqual({});
      expect(surprises(cases, failures, knownFailures(target))).toEqual([]);
      expect(cases.length - ownCases().length).toBeGreaterThan(200);
    });

    test("are exact for random expressions", async () => {
      const { compared, wrong } = await runExpressions(target, { ...EXPRESSIONS, folder: folderWith() });
      expect(Object.fromEntries(wrong)).toEqual({});
      expect(compared).toBeGreaterThan(3000);
    });

    test("are those of dump for random specs", async () => {
      const { compared, wrong } = await runSpecs(target, { ...SPECS, folder: folderWith() });
      expect(Object.fromEntries(wrong)).toEqual({});
      expect(compared).toBeGreaterThan(200);
    });
  });

  describe("without repairs", () => {
    test.each([
      [
        "go",
        "mul_wide",
        { div_floor: /is -\d+, and should be -\d+/, switch_raw_default: /is null, and should be "/ },
      ],
      [
        "java",
        "skipped_byte",
        { mul_wide: /is -?\d+, and should be \d+/, enum_unnamed: /is null, and should be \d+/ },
      ],
    ])("are wrong in %s, and the harness says where", async (target, sound, faults) => {
      const cases = named(...Object.keys(faults), sound);
      const failures = await runKst(target, cases, { folder: folderWith(), repairs: false });
      expect([...failures.keys()].sort()).toEqual(Object.keys(faults).sort());
      for (const [id, fault] of Object.entries(faults)) expect(failures.get(id)).toMatch(fault);
    });

    test("are wrong for random specs in javascript", async () => {
      const { wrong } = await runSpecs("javascript", { ...SPECS, folder: folderWith(), repairs: false });
      expect([...wrong.values()]).toContainEqual(expect.stringMatching(/is -?\d+, and should be -?\d+/));
    });

    test("are wrong for random expressions in java", async () => {
      const options = { ...EXPRESSIONS, specs: 1, folder: folderWith(), repairs: false };
      const { wrong } = await runExpressions("java", options);
      expect([...wrong.values()]).toContainEqual(expect.stringMatching(/gives -?\d+, and should be -?\d+/));
    });
  });

  test("are a surprise where a listed failure passes, or another case fails", async () => {
    const cases = named("div_floor", "import_root", "mul_wide", "wide_shift");
    const failures = await runKst("java", cases, { folder: folderWith(), repairs: false });
    const list =
      "import_root: it once failed\nmul_wide (java): it overflows\ndiv_floor (java-write): it rounds up\n";
    expect(surprises(cases, failures, knownFailures("java", `${list}wide_shift: it overflows`))).toEqual([
      expect.stringMatching(/^div_floor: .*should be/),
      "import_root: passes, but is listed as failing",
    ]);
  });
});
