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

const RUNS = 15;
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

/** Runs in a process of its own, so that no contender's code is compiled with another's in mind. */
async function contend(name, input) {
  const [parse, bytes] = [await CONTENDERS[name](input), readFileSync(`${input}.bin`)];
  const times = Array.from({ length: RUNS }, () => {
    globalThis.gc();
    const start = performance.now();
    parse(bytes);
    return performance.now() - start;
  });
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const value = parse(bytes);
  globalThis.gc();
  const heap = process.memoryUsage().heapUsed - before;
  const json = JSON.stringify(value, (key, each) => (key.startsWith("_") ? undefined : each));
  const digest = createHash("sha256").update(json).digest("hex");
  console.log(JSON.stringify({ time: times.sort((a, b) => a - b)[RUNS >> 1], heap, digest }));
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
    `Parsing in Node ${process.versions.node}: median of ${RUNS}, and the heap that the result holds`,
  );
  for (const [input, { spec, file }] of Object.entries(INPUTS)) {
    const bytes = file(size * 1e6);
    writeFileSync(path.join(cwd, `formats/${input}.ksy`), spec);
    writeFileSync(path.join(cwd, `${input}.bin`), bytes);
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

    const run = (name) => JSON.parse(node("--expose-gc", fileURLToPath(import.meta.url), name, input));
    const results = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, run(name)]));
    if (new Set(Object.values(results).map(({ digest }) => digest)).size > 1)
      throw new Error(`${input}: the parsers disagree`);
    const { typescript, official } = results;
    const isMet = official.time >= LEAST_SPEEDUP * typescript.time && typescript.heap <= official.heap;
    console.log(`${input}, ${(bytes.length / 1e6).toFixed(0)} MB${isMet ? "" : "  MISSED"}`);
    for (const [name, { time, heap }] of Object.entries(results))
      console.log(
        `  ${name.padEnd(15)}${time.toFixed(0).padStart(5)} ms${(time / typescript.time).toFixed(2).padStart(7)}x${(heap / 1e6).toFixed(0).padStart(6)} MB`,
      );
  }
}

const [first = "8", input] = process.argv.slice(2);
if (input) await contend(first, input);
else compare(Number(first));
