// Runs specs through a language's real toolchain with the readers of `verify`, and compares the values.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { precompile } from "../../lib/compiler/precompile.js";
import { sampleReader } from "../../lib/inspect/node/samples.js";
import { narrow } from "../../lib/inspect/runtime/integers.js";
import { loadCollection, unitOf } from "../../lib/spec/collection.js";
import { generate } from "../../lib/targets/generate.js";
import { targetById } from "../../lib/targets/index.js";
import { toolchainOf } from "../../lib/targets/toolchain.js";
import { stage } from "../../lib/verify/stage.js";
import { firstDifference, isSameValue } from "../../lib/verify/values/compare.js";
import { readValues } from "../../lib/verify/values/read.js";
import { createShell } from "../../lib/workers/shell.js";
import { expressionCases } from "./expressions.js";
import { actualValue, meetsAssertion } from "./kst.js";
import { specCases } from "./random-specs.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const text = (value) => JSON.stringify(value, (_, each) => (typeof each === "bigint" ? String(each) : each));

const collections = new Map();
function unitFor({ id, sources }) {
  if (!collections.has(sources.dir))
    collections.set(
      sources.dir,
      loadCollection({ ...sources, importPaths: sources.importPaths?.filter(existsSync) }),
    );
  const collection = collections.get(sources.dir);
  const spec = collection.specs.find((each) => each.id === id);
  return spec && unitOf(collection, spec);
}

/** Adds what the user of a parser would write: its custom `process` routines, and parsers for its opaque types. */
function supplyUserCode(bundle, each, stageOne, language) {
  const fields = bundle.types.flatMap(({ members }) => members.map(({ field }) => field));
  const routines = path.join(root, "tests/fixtures/routines", language);
  const add = (from, files) => {
    for (const file of files) cpSync(path.join(from, file), path.join(bundle.folder, file));
    bundle.parserFiles.push(...files);
  };
  if (existsSync(routines))
    add(
      routines,
      readdirSync(routines, { recursive: true }).filter((file) => /\.\w+$/.test(file)),
    );
  for (const id of new Set(fields.flatMap(({ type }) => (type.opaque ? type.path.split("::")[0] : [])))) {
    const [other] = stageOne({ ...each, id }, []).bundles;
    if (!other) continue;
    add(other.folder, other.parserFiles);
    bundle.types.push(...other.types);
  }
}

/** Stages cases for a target, and gives what runs jobs on them. */
async function prepare(id, cases, { folder, repairs = true }) {
  const target = targetById(id);
  const toolchain = await toolchainOf(target);
  const shell = createShell(path.join(folder, id), availableParallelism());
  mkdirSync(shell.folder, { recursive: true });
  let count = 0;
  const stageOne = (each, files) => {
    const [unit, targets] = [unitFor(each), [{ id, folder: path.join(shell.folder, `b${count++}`) }]];
    const samples = files.map((file) => ({ name: file, path: file }));
    return unit ? stage({ unit, targets, repairs, samples }) : { bundles: [] };
  };
  const staged = [];
  for (const each of cases) {
    const { bundles, trials } = stageOne(each, each.files ?? []);
    if (bundles[0]?.needsUserCode) supplyUserCode(bundles[0], each, stageOne, target.language);
    staged.push({ each, bundle: bundles[0], trials });
    // The test runner must be able to answer its parent.
    await new Promise(setImmediate);
  }
  const runner = await toolchain.runtime.find(shell, staged.find(({ bundle }) => bundle).bundle, target);
  if (!runner?.reader) throw new Error(`${id} cannot be run: ${toolchain.runtime.hint}`);
  const session = { shell, errorLine: toolchain.errorLine };
  return {
    staged,
    allowances: toolchain.allowances ?? {},
    read: (jobs) => readValues(session, target, runner.reader, jobs),
  };
}

function judgeException(exception, { failure }) {
  const name = exception.type ?? exception;
  if (!failure) return `gives no ${name}`;
  const isRight = !failure.isCrash && /validation/i.test(failure.message) === name.startsWith("Validation");
  return isRight ? undefined : `gives "${failure.message}" in place of ${name}`;
}

function judge({ each, bundle, expected }, printed, allowances) {
  if (each.exception) return judgeException(each.exception, printed);
  const difference = expected ? firstDifference(expected, printed, allowances) : printed.failure?.message;
  if (difference) return difference;
  for (const { actual, expected: literal } of each.asserts) {
    let found = actualValue(printed.value, actual);
    if (found === undefined && expected) {
      const dump = sampleReader(precompile(unitFor(each)).compiled).read(readFileSync(each.files[0]));
      found = actualValue(printed.value, actual, dump.value);
    }
    if (!meetsAssertion(found, literal, bundle.enums, allowances))
      return `\`${actual}\` is ${text(found)}, and should be ${literal}`;
  }
  return undefined;
}

/** Runs `.kst` cases. A case passes where its assertions hold and every other value is that of `dump`. */
export async function runKst(id, cases, options) {
  const { staged, allowances, read } = await prepare(id, cases, options);
  const failures = new Map(
    staged.flatMap(({ each, bundle }) => (bundle ? [] : [[each.id, "has no parser"]])),
  );
  const jobs = staged
    .filter(({ bundle }) => bundle)
    .map(({ each, bundle, trials: [{ expected, path }] }) => {
      // A case that names encodings which do not exist asserts only that its parser reads the fields.
      const everything = each.exception || bundle.needsUserCode ? "1" : "0";
      return {
        each,
        bundle,
        path,
        expected,
        guide: expected && !each.exception ? expected.guide : everything,
      };
    });
  for (const [job, printed] of await read(jobs)) {
    const failure = judge(job, printed, allowances);
    if (failure) failures.set(job.each.id, failure);
  }
  return failures;
}

/** Runs random expressions. Gives how many values were compared, and a line for each wrong expression. */
export async function runExpressions(id, { seed, specs, ...options }) {
  const { allowances } = await toolchainOf(targetById(id));
  const range =
    allowances?.integers === "nearest" ? [-(2n ** 53n), 2n ** 53n - 1n] : [-(2n ** 63n), 2n ** 64n - 1n];
  const cases = expressionCases(path.join(options.folder, `${id}-expressions`), {
    seed,
    specs,
    range: options.range ?? range,
  });
  const { staged, read } = await prepare(id, cases, options);
  const jobs = staged.flatMap(({ each, bundle }) =>
    each.trials.map(({ file, wanted, fields }) => {
      if (!bundle) throw new Error(`${each.id} has no parser`);
      const guide =
        "0".repeat(each.fieldCount) + wanted.map(({ value }) => (value === undefined ? 0 : 1)).join("");
      return { bundle, path: file, guide, fields, wanted: wanted.filter(({ value }) => value !== undefined) };
    }),
  );
  const wrong = new Map();
  for (const [{ bundle, wanted, fields }, { value: found, failure }] of await read(jobs)) {
    const missed = wanted.filter(
      ({ id, value }) =>
        !isSameValue(
          typeof value === "bigint" ? narrow(value) : value,
          found?.[id] ?? null,
          allowances ?? {},
        ),
    );
    for (const { id, text: code, value } of failure ? missed.slice(0, 1) : missed) {
      const inputs = Object.entries(fields).flatMap(([type, n]) =>
        code.includes(`${type}v`) ? `${type}v = ${n}` : [],
      );
      const result = found?.[id] === undefined ? failure?.message : text(found[id]);
      wrong.set(
        `${bundle.format}.${id}`,
        `${code} gives ${result}, and should be ${value}, for ${inputs.join(", ")}`,
      );
    }
  }
  return { compared: jobs.reduce((sum, { wanted }) => sum + wanted.length, 0), wrong };
}

/** Bytes that are no text are an error in some languages, and others replace them each in their own way. */
function hasInvalidText(each, { expected, path: file }) {
  const read = () => sampleReader(precompile(unitFor(each)).compiled).read(readFileSync(file)).value;
  return text(expected.refusal ? read() : expected.value).includes("\ufffd");
}

/** Runs random specs on random files. Gives how many files were read whole, and each spec's first difference from `dump`. */
export async function runSpecs(id, { seed, specs, ...options }) {
  const cases = specCases(path.join(options.folder, `specs-${seed}`), { seed, specs });
  const { staged, allowances, read } = await prepare(id, cases, options);
  const wrong = new Map();
  const jobs = staged.flatMap(({ each, bundle, trials }) => {
    if (!bundle) wrong.set(each.id, "has no parser");
    const judged = bundle ? trials.filter((trial) => trial.expected && !hasInvalidText(each, trial)) : [];
    return judged.map(({ path: file, expected }) => ({
      bundle,
      path: file,
      expected,
      guide: expected.guide,
    }));
  });
  for (const [{ bundle, path: file, expected }, printed] of await read(jobs)) {
    const difference = firstDifference(expected, printed, allowances);
    // Python has no value for a field that is absent, so an expression that names one fails.
    if (difference && !/AttributeError.*'f\d'$/.test(difference) && !wrong.has(bundle.format))
      wrong.set(bundle.format, `${path.basename(file)}: ${difference}`);
  }
  return { compared: jobs.filter(({ expected }) => !expected.refusal).length, wrong };
}

/** The cases for whose specs a target's code is offered as a parser, without those that test `valid`. */
export function offeredCases(id, cases) {
  return cases.filter((each) => {
    const unit = unitFor(each);
    const compiled = unit && precompile(unit).compiled;
    const parser = compiled && generate(compiled, targetById(id), { repairs: true }).parser;
    return parser && !parser.obstacles && !/^Validation/.test(each.exception?.type ?? each.exception);
  });
}
