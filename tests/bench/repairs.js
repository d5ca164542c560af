// Times repaired parsers beside the official ones, in every language whose runtime is found.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { program } from "commander";
import { loadCollection, unitOf } from "../../lib/spec/collection.js";
import { targetById, targets } from "../../lib/targets/index.js";
import { toolchainOf } from "../../lib/targets/toolchain.js";
import { describe } from "../../lib/verify/checkers.js";
import { stage } from "../../lib/verify/stage.js";
import { buildReaders } from "../../lib/verify/values/batches.js";
import { parsePrinted } from "../../lib/verify/values/printed.js";
import { createShell } from "../../lib/workers/shell.js";
import { recordsFolder } from "./records.js";
import { END, INPUTS } from "./repair-inputs.js";

program
  .argument("[targets...]", "default: all that the official compiler has")
  .option("--megabytes <number>", "the size of each file", Number, 4)
  .option("--seconds <number>", "a run reads its file until it has taken about this long", Number, 2)
  .option("--rounds <number>", "how many runs of each parser", Number, 5)
  .parse();
const { megabytes, seconds, rounds } = program.opts();
const MOST_SLOWDOWN = 1.1;
/** Asks a reader for the third top-level field alone, so that it parses everything and prints next to nothing. */
const GUIDE = "001";

/** `verify` builds for a quick start. Whoever minds a parser's speed builds it for that. */
const QUICK_START = /^(?:-gcflags=|-XX:TieredStopAtLevel=|--opt:none)/;
const FOR_SPEED = { "g++": ["-O2"], rustc: ["-O"], mcs: ["-optimize"], nim: ["-d:release"] };
function optimised({ args: [tool, ...args], env, ...command }) {
  return {
    ...command,
    args: [tool, ...(FOR_SPEED[tool] ?? []), ...args.filter((arg) => !QUICK_START.test(arg))],
    env: { ...env, CARGO_PROFILE_DEV_OPT_LEVEL: "3" },
  };
}

const work = recordsFolder({});
const fileOf = (input, size) => path.join(work, `${input}.${size}`);
for (const [input, { spec, file }] of Object.entries(INPUTS)) {
  writeFileSync(path.join(work, `formats/${input}.ksy`), spec);
  writeFileSync(fileOf(input, "large"), file(megabytes * 1e6));
  writeFileSync(fileOf(input, "small"), file(1));
}
const collection = loadCollection({ dir: path.join(work, "formats") });

/** Builds a parser's reader, and gives what times it on some files. */
async function timerOf(session, target, reader, bundle) {
  const [{ batch, error }] = await buildReaders(session, target, reader, [bundle]);
  if (error) throw new Error(error);
  return async (files) => {
    const input = files.map((file) => `${bundle.format}\t${GUIDE}\t${file}\n`).join("");
    const start = performance.now();
    const outcome = await session.shell.run({ cwd: batch.folder, ...reader.run(batch), input });
    const time = (performance.now() - start) / 1000;
    const { value, failure } = parsePrinted(outcome.stdout.trimEnd().split("\n").at(-1));
    if (!outcome.isOk) throw new Error(describe(session, outcome));
    if (value?.last !== END) throw new Error(failure?.message ?? "it misreads the file");
    return time;
  };
}

/** Each parser's seconds for one file. They take turns, and the quickest run counts, less the program's start. */
async function race(timers, input) {
  const [large, small] = [fileOf(input, "large"), fileOf(input, "small")];
  const trial = (await timers[0]([large])) - (await timers[0]([small]));
  const files = Array(Math.ceil(seconds / Math.max(trial, 0.01))).fill(large);
  const runs = timers.map(() => ({ starts: [], totals: [] }));
  for (let round = 0; round < rounds; round++)
    for (const [index, time] of timers.entries()) {
      runs[index].starts.push(await time([small]));
      runs[index].totals.push(await time(files));
    }
  return runs.map(({ starts, totals }) => (Math.min(...totals) - Math.min(...starts)) / files.length);
}

const codeOf = ({ folder, parserFiles }) =>
  parserFiles.map((file) => readFileSync(path.join(folder, file))).join();

async function compare(session, target, reader, pair, input) {
  if (!pair[0]) return "the official compiler gives no parser";
  if (codeOf(pair[0]) === codeOf(pair[1])) return "no repair is needed";
  const timers = [];
  for (const [index, name] of ["official", "repaired"].entries())
    try {
      timers.push(await timerOf(session, target, reader, pair[index]));
      await timers[index]([fileOf(input, "small")]);
    } catch ({ message }) {
      if (name === "repaired") process.exitCode = 1;
      return `the ${name} parser fails: ${message}`;
    }
  const [official, repaired] = await race(timers, input);
  const times = [official, repaired].map((time) => `${(time * 1000).toFixed(0).padStart(7)} ms`).join("");
  const ratio = repaired / official;
  return `${times}${ratio.toFixed(2).padStart(7)}x${ratio > MOST_SLOWDOWN ? "  MISSED" : ""}`;
}

async function report(target) {
  const plain = createShell(path.join(work, target.id), 1);
  const shell = { ...plain, run: (command) => plain.run(optimised(command)) };
  mkdirSync(shell.folder);
  const pairs = collection.specs.map((spec, index) =>
    [false, true].map((repairs) => {
      const folder = path.join(shell.folder, `b${2 * index + Number(repairs)}`);
      const unit = unitOf(collection, spec);
      return stage({ unit, targets: [{ id: target.id, folder }], repairs, samples: [] }).bundles[0];
    }),
  );
  const { runtime, errorLine, version } = await toolchainOf(target);
  const isInstalled = (await plain.run({ args: version })).isOk;
  const reader = isInstalled && (await runtime.find(shell, pairs[0][1], target))?.reader;
  const row = (input, text) => console.log(`${target.id.padEnd(14)}${input.padEnd(9)}${text}`);
  if (!reader) return row("", "its runtime was not found");
  for (const [index, { id }] of collection.specs.entries())
    row(id, await compare({ shell, errorLine }, target, reader, pairs[index], id));
}

console.log(`Official and repaired parsers on ${megabytes} MB: best of ${rounds}, at most ${MOST_SLOWDOWN}x`);
const chosen = program.args.length > 0 ? program.args.map(targetById) : targets;
for (const target of chosen) if (!target.isOwn && !target.isDiagram) await report(target);
