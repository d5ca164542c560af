// Times `dump` of a 100 MB file of small records against the plain generated parser with streamed JSON.
// Usage: node tests/bench/dump.js [MEGABYTES]
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { measure, medianRun } from "./measure.js";
import { CLI, recordsFolder } from "./records.js";

const RUNS = 3;
const MAX_RATIO = 2;
const PLAIN = fileURLToPath(new URL("plain-dump.js", import.meta.url));

const size = Number(process.argv[2] ?? 100);
const work = recordsFolder({ "records.bin": size * 1e6 });
const node = (...args) => measure(process.execPath, args, work);
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

await node(CLI, "compile", "formats/records.ksy", "--target", "javascript");
const plain = await medianRun(RUNS, () =>
  node("--max-old-space-size=4096", PLAIN, "Records.js", "records.bin", "plain.json"),
);
const dump = await medianRun(RUNS, () =>
  node(CLI, "dump", "formats/records.ksy", "records.bin", "--out", "."),
);

const [expected, actual] = ["plain.json", "records.bin.json"].map((name) => path.join(work, name));
if (!readFileSync(expected).equals(readFileSync(actual))) throw new Error("the two wrote different JSON");

const jsonBytes = statSync(actual).size;
console.log(`dump: ${size} MB of records to ${megabytes(jsonBytes)} of JSON, median of ${RUNS}`);
for (const [name, { seconds, cpu, peakBytes }] of Object.entries({ plain, dump }))
  console.log(
    `  ${name.padEnd(8)}${seconds.toFixed(1)} s (CPU ${cpu.toFixed(1)} s), ${megabytes(peakBytes)}`,
  );
const verdict = (isMet) => (isMet ? "" : "  MISSED");
const ratio = dump.seconds / plain.seconds;
console.log(`  time    ${ratio.toFixed(2)}x of at most ${MAX_RATIO}x${verdict(ratio <= MAX_RATIO)}`);
// Both hold the parsed values. Holding the JSON as well would show as that much more memory.
const extra = dump.peakBytes - plain.peakBytes;
console.log(
  `  memory  ${megabytes(extra)} more, which must be less than the JSON${verdict(extra < jsonBytes)}`,
);
