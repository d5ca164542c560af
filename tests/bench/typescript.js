// Times the TypeScript parser beside the official JavaScript one, binary-parser and a loop over a DataView.
// Usage: node tests/bench/typescript.js [MEGABYTES]
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { INPUTS } from "./parser-inputs.js";
import { CLI, recordsFolder } from "./records.js";

const [PROCESSES, ROUNDS] = [3, 3];
const SMALL_BYTES = 64_000;
const USES = ["first large file", "again, after a GC", "many small files"];
const LEAST_SPEEDUP = 2;
const require = createRequire(import.meta.url);
const classOf = (input) => input[0].toUpperCase() + input.slice(1);

const CONTENDERS = {
  async typescript(input) {
    const Type = (await import(pathToFileURL(`${input}.mjs`)))[classOf(input)];
    return (bytes) => Type.fromBytes(bytes);
  },
  official(input) {
    const [Type, KaitaiStream] = [
      require(path.resolve(`${classOf(input)}.js`))[classOf(input)],
      require("kaitai-struct/KaitaiStream"),
    ];
    return (bytes) => new Type(new KaitaiStream(bytes));
  },
  "binary-parser"(input) {
    const parser = INPUTS[input].declared();
    return (bytes) => parser.parse(bytes);
  },
  DataView: (input) => INPUTS[input].byHand,
};

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The CPU time of all threads, which counts the garbage collector and depends little on other load. */
function timed(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Runs in a process of its own, so that no contender's code is compiled with another's in mind. */
async function contend(name, input) {
  const parse = await CONTENDERS[name](input);
  const [large, small] = [readFileSync(`${input}.bin`), readFileSync(`${input}-small.bin`)];
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  let value;
  const first = timed(() => (value = parse(large)));
  globalThis.gc();
  const heap = process.memoryUsage().heapUsed - before;
  const json = JSON.stringify(value, (key, each) => (key.startsWith("_") ? undefined : each));
  const digest = createHash("sha256").update(json).digest("hex");
  value = undefined;
  const rounds = (work) => median(Array.from({ length: ROUNDS }, work));
  const again = rounds(() => {
    globalThis.gc();
    return timed(() => parse(large));
  });
  const many = rounds(() =>
    timed(() => {
      for (let done = 0; done < large.length; done += small.length) parse(small);
    }),
  );
  console.log(JSON.stringify({ times: [first, again, many], heap, digest }));
}

function compare(size) {
  const cwd = recordsFolder({});
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
  symlinkSync(
    path.join(require.resolve("kaitai-struct"), "../.."),
    path.join(cwd, "node_modules"),
    "junction",
  );
  console.log(
    `Parsing in Node ${process.versions.node}: median CPU time, its ratio to TypeScript's, and the heap that the result holds`,
  );
  for (const [input, { spec, file }] of Object.entries(INPUTS)) {
    const bytes = file(size * 1e6);
    writeFileSync(path.join(cwd, `formats/${input}.ksy`), spec);
    writeFileSync(path.join(cwd, `${input}.bin`), bytes);
    writeFileSync(path.join(cwd, `${input}-small.bin`), file(SMALL_BYTES));
    node(CLI, "compile", `formats/${input}.ksy`, "--target=typescript");
    node(CLI, "compile", `formats/${input}.ksy`, "--target=javascript", "--no-repairs");
    buildSync({
      absWorkingDir: cwd,
      entryPoints: [`${classOf(input)}.ts`],
      outfile: `${input}.mjs`,
      bundle: true,
      format: "esm",
      target: "es2022",
    });

    const run = (name) => {
      const args = ["--expose-gc", fileURLToPath(import.meta.url), name, input];
      const runs = Array.from({ length: PROCESSES }, () => JSON.parse(node(...args)));
      return { ...runs[0], times: USES.map((_, use) => median(runs.map(({ times }) => times[use]))) };
    };
    const results = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, run(name)]));
    if (new Set(Object.values(results).map(({ digest }) => digest)).size > 1)
      throw new Error(`${input}: the parsers disagree`);
    report(`${input}, ${(bytes.length / 1e6).toFixed(0)} MB`, results);
  }
}

function report(title, results) {
  const { typescript, official } = results;
  const row = (name, cells) => console.log(name.padEnd(17) + cells.map((cell) => cell.padStart(20)).join(""));
  row(title, [...USES, "heap"]);
  for (const [name, { times, heap }] of Object.entries(results))
    row(`  ${name}`, [
      ...times.map((time, use) => `${time.toFixed(0)} ms ${(time / typescript.times[use]).toFixed(2)}x`),
      `${(heap / 1e6).toFixed(0)} MB`,
    ]);
  const missed = USES.filter((_, use) => official.times[use] < LEAST_SPEEDUP * typescript.times[use]);
  if (typescript.heap > official.heap) missed.push("heap");
  if (missed.length > 0) console.log(`  MISSED: ${missed.join("; ")}`);
}

const [first = "8", input] = process.argv.slice(2);
if (input) await contend(first, input);
else compare(Number(first));
