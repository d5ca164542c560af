// `npm run bench:growth`: how the work of each target grows with a spec of ten times the size.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Command } from "commander";
import { onExit } from "signal-exit";
import { precompile } from "../../lib/compiler/precompile.js";
import { loadUnit } from "../../lib/spec/collection.js";
import { generate } from "../../lib/targets/generate.js";
import { targetById, targetIds } from "../../lib/targets/index.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

/** A spec's body with `count` of one thing. */
const SHAPES = {
  fields: (count) => `seq:\n${lines(count, (n) => `  - { id: f${n}, type: u2 }`)}`,
  instances: (count) =>
    `seq: [{ id: a, type: u4 }]\ninstances:\n${lines(count, (n) => `  i${n}: { value: a * ${n} / 3 }`)}`,
  // One switch uses them all, as in a protocol's messages.
  types: (count) =>
    `seq:\n  - { id: tag, type: u2 }\n  - id: body\n    type:\n      switch-on: tag\n      cases:\n` +
    lines(count, (n) => `        ${n}: t${n}`) +
    `types:\n${lines(count, (n) => `  t${n}: { seq: [{ id: a, type: u1 }] }`)}`,
  members: (count) =>
    `seq: [{ id: a, type: u4, enum: kind }]\nenums:\n  kind:\n${lines(count, (n) => `    ${n}: m${n}`)}`,
};

/** Linear work gives 10, and quadratic work up to 100. */
const LIMIT = 20;
const SMALL_RUNS = 3;

const list = (text) => text.split(",");
const options = new Command("npm run bench:growth --")
  .option("--size <n>", "how many the smaller spec has", Number, 500)
  .option("--targets <list>", "only these targets", list, targetIds)
  .option("--shapes <list>", "only these kinds of spec", list, Object.keys(SHAPES))
  .parse()
  .opts();

const dir = mkdtempSync(path.join(tmpdir(), "ksy-bench-"));
onExit(() => rmSync(dir, { recursive: true, force: true }));

function timed(work) {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return { ...result, seconds: (user + system) / 1e6 };
}

/** Processor seconds for checking the spec, and then for each target. */
function secondsFor(shape, count) {
  const file = path.join(dir, "wide.ksy");
  writeFileSync(file, `meta: { id: wide, endian: le }\n${SHAPES[shape](count)}`);
  const { compiled, problems, seconds } = timed(() => precompile(loadUnit(file, { dir })));
  if (!compiled) throw new Error(`${count} ${shape}: ${problems[0].message}`);
  const generating = options.targets.map((id) => {
    const { problem, seconds } = timed(() => generate(compiled, targetById(id), { repairs: true }));
    if (problem) throw new Error(`${count} ${shape}: ${problem.message}`);
    return seconds;
  });
  return [seconds, ...generating];
}

const columns = options.shapes.map((shape) => {
  // The best of several runs leaves out the warming up, which would hide growth.
  const runs = Array.from({ length: SMALL_RUNS }, () => secondsFor(shape, options.size));
  return secondsFor(shape, 10 * options.size).map((seconds, row) => {
    const ratio = seconds / Math.min(...runs.map((run) => run[row]));
    return `${seconds.toFixed(2)} s, ${ratio.toFixed(0)}x${ratio > LIMIT ? " MISSED" : ""}`;
  });
});

const print = (name, cells) =>
  console.log(
    [name, ...cells]
      .map((cell) => cell.padEnd(22))
      .join("")
      .trimEnd(),
  );
console.log(
  `Processor time for ${10 * options.size}, and its growth from ${options.size} (at most ${LIMIT}x)`,
);
print("", options.shapes);
for (const [row, name] of ["checking", ...options.targets].entries())
  print(
    name,
    columns.map((column) => column[row]),
  );
