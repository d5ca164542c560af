// `npm run values -- TARGET...`: the value checks for languages whose runtimes CI cannot install.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { program } from "commander";
import { offeredCases, runExpressions, runKst, runSpecs } from "./harness.js";
import { knownFailures, surprises } from "./known-failures.js";
import { EXPRESSIONS, SPECS, standardCases } from "./suites.js";

program
  .argument("<targets...>")
  .option(
    "--only <pattern>",
    "only the .kst cases whose id matches; `random` is the random expressions and specs",
  )
  .option("--seed <number>", "of the random expressions and specs", Number, 1)
  .option("--specs <number>", "how many random specs of each kind", Number)
  .option("--no-repairs", "run the official compiler's code")
  .option("--keep <folder>", "build there, and leave the files")
  .parse();
const { only = "", keep, ...options } = program.opts();
const folder = keep ? path.resolve(keep) : mkdtempSync(path.join(tmpdir(), "ksy-values-"));
const chosen = standardCases().filter(({ id }) => new RegExp(only).test(id));

for (const target of program.args) {
  const isPartial = target === "construct";
  const cases = isPartial ? offeredCases(target, chosen) : chosen;
  if (cases.length > 0) {
    const failures = await runKst(target, cases, { ...options, folder: path.join(folder, "cases") });
    const unexpected = surprises(cases, failures, knownFailures(target));
    for (const line of unexpected) console.log(`${target} ${line}`);
    console.log(`${target}: ${cases.length - failures.size} of ${cases.length} cases pass`);
    if (unexpected.length > 0) process.exitCode = 1;
  }
  if (!new RegExp(only).test("random") || isPartial) continue;
  for (const [run, defaults, what, unit] of [
    [runExpressions, EXPRESSIONS, "expressions", "values"],
    [runSpecs, SPECS, "specs", "files"],
  ]) {
    const { compared, wrong } = await run(target, {
      ...defaults,
      ...options,
      folder: path.join(folder, what),
    });
    for (const [name, line] of [...wrong].slice(0, 20)) console.log(`${target} ${name}: ${line}`);
    console.log(`${target}: ${wrong.size} wrong ${what} in ${compared} ${unit}`);
    if (wrong.size > 0) process.exitCode = 1;
  }
}
if (!keep) rmSync(folder, { recursive: true, force: true });
