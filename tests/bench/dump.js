// Times `dump` of a 100 MB file of small records against the plain generated parser with streamed JSON.
// Usage: node tests/bench/dump.js [MEGABYTES]. Exits with 1 if `dump` misses either of its targets.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { RECORDS_SPEC, recordsFile } from "./records.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const CLI = here("../../lib/cli/main.js");
const ROUNDS = 3;
const MAX_RATIO = 2;

const megabytes = Number(process.argv[2] ?? 100);
const folder = mkdtempSync(path.join(tmpdir(), "ksy-bench-dump-"));
const inFolder = (name) => path.join(folder, name);

/** Runs Node with its output in a file. The process reports its own use of CPU and memory as it exits. */
function measure(output, args) {
  const descriptor = openSync(inFolder(output), "w");
  const start = performance.now();
  const { status } = spawnSync(process.execPath, ["--import", pathToFileURL(inFolder("usage.mjs")).href, ...args], {
    cwd: folder,
    stdio: ["ignore", descriptor, "inherit"],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(descriptor);
  if (status !== 0) throw new Error(`${args.join(" ")} ended with status ${status}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(inFolder("usage.json"), "utf8"));
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMegabytes: maxRSS / 1000 };
}

const medians = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((key) => [key, runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1]]));

try {
  writeFileSync(inFolder("records.ksy"), RECORDS_SPEC);
  writeFileSync(inFolder("records.bin"), recordsFile(megabytes * 1e6));
  writeFileSync(
    inFolder("usage.mjs"),
    `import { writeFileSync } from "node:fs";
     process.on("exit", () => writeFileSync("usage.json", JSON.stringify(process.resourceUsage())));`,
  );
  measure("compile.log", [CLI, "compile", "records.ksy", "--target", "javascript"]);

  const runs = { plain: [], dump: [] };
  for (let round = 0; round < ROUNDS; round++) {
    runs.plain.push(measure("plain.json", ["--max-old-space-size=4096", here("plain-dump.js"), "Records.js", "records.bin"]));
    runs.dump.push(measure("dump.json", [CLI, "dump", "records.ksy", "records.bin"]));
  }
  if (!readFileSync(inFolder("plain.json")).equals(readFileSync(inFolder("dump.json"))))
    throw new Error("the two programs wrote different JSON");

  const [plain, dump] = [medians(runs.plain), medians(runs.dump)];
  const jsonMegabytes = statSync(inFolder("dump.json")).size / 1e6;
  console.log(`dump: ${megabytes} MB of records to ${jsonMegabytes.toFixed(0)} MB of JSON, median of ${ROUNDS}`);
  for (const [name, { seconds, cpuSeconds, peakMegabytes }] of Object.entries({ plain, dump }))
    console.log(`  ${name.padEnd(5)} ${seconds.toFixed(1)} s, ${cpuSeconds.toFixed(1)} CPU s, ${peakMegabytes.toFixed(0)} MB at most`);
  const ratio = dump.seconds / plain.seconds;
  // Both hold the parsed values. Holding the JSON as well would show as that much more memory.
  const extra = dump.peakMegabytes - plain.peakMegabytes;
  console.log(`  time: ${ratio.toFixed(2)} times the plain parser's (target: ${MAX_RATIO} at most)`);
  console.log(`  memory: ${extra.toFixed(0)} MB more than the plain parser (target: less than the JSON)`);
  if (ratio > MAX_RATIO || extra >= jsonMegabytes) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
