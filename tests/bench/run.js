// `npm run bench`: times ksy-gallery on the corpus beside the baseline. docs/performance.md has the method.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { onExit } from "signal-exit";
import { timeSaves } from "./dev.js";
import { measure, medianRun } from "./measure.js";
import { measurePeer } from "./peer.js";
import { bytesIn, copyPublishedSources, editSpec, multiply, specsBySize } from "./workloads.js";

const program = new Command("npm run bench --")
  .option("--scale", "also build ten copies of the corpus and its largest spec, and measure growth")
  .option("--no-peer", "leave out the JVM compiler")
  .option("--no-inspector", "leave out the benchmarks of dump and the inspector")
  .option("--no-repairs", "leave out the benchmark of repaired against official parsers")
  .option("--no-typescript", "leave out the benchmark of the TypeScript parser")
  .option("--baseline <seconds>", "take this for the baseline instead of measuring it", Number)
  .parse();
const options = program.opts();
if (!process.env.KSY_CORPUS) program.error("Set KSY_CORPUS to the corpus folder.", { exitCode: 2 });

const RUNS = 3;
const CLI = fileURLToPath(new URL("../../lib/cli/main.js", import.meta.url));
const corpus = path.resolve(process.env.KSY_CORPUS);
const work = mkdtempSync(path.join(tmpdir(), "ksy-bench-"));
onExit(() => rmSync(work, { recursive: true, force: true }));
const at = (name) => path.join(work, name);

const FLAGS = ["--jobs", "2", "--samples", path.join(corpus, "samples")];
const cli = (...args) => measure(process.execPath, [CLI, ...args], work);
const build = (...args) => cli("build", ...args, ...FLAGS, "--timings");
const buildApart = (dir, name) => build(dir, "--out", `${name}-site`, "--cache-dir", `${name}-cache`);
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

function row(name, measured, value, limit, shown = (number) => number.toFixed(3)) {
  const verdict =
    value === undefined ? "" : `${shown(value)} of at most ${shown(limit)}${value > limit ? "  MISSED" : ""}`;
  console.log(`${name.padEnd(34)}${measured.padEnd(28)}${verdict}`);
}
const durationOf = ({ seconds, cpu }) => `${seconds.toFixed(2)} s${cpu ? ` (CPU ${cpu.toFixed(1)} s)` : ""}`;
const stagesOf = ({ stderr }) => stderr.match(/^[\w/]+ +[\d.]+ s$/gm).join("\n");

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}, two jobs\n`);
cpSync(path.join(corpus, "formats"), at("formats"), { recursive: true });
const cold = await build();
const peer = options.peer ? await measurePeer(at("formats"), at("peer")) : undefined;
const htmlBytes = bytesIn(at("dist"), "**/*.html");

async function measureBaseline() {
  const script = path.join(corpus, "../tools/baseline.py");
  if (![script, path.join(corpus, "published.tsv")].every(existsSync))
    return { label: "skipped (needs published.tsv and ../tools/baseline.py)" };
  const sources = copyPublishedSources(corpus, at("dist"), at("published"));
  const { stdout } = await measure("python3", [script, at("published")]);
  return { label: `${sources} sources`, seconds: Number(stdout) };
}

const baseline = options.baseline
  ? { label: "as given", seconds: options.baseline }
  : await measureBaseline();
row(`Baseline, ${baseline.label}`, baseline.seconds ? durationOf(baseline) : "");
const timed = (name, run, limit) =>
  row(name, durationOf(run), baseline.seconds && run.seconds / baseline.seconds, limit);

const specs = specsBySize(at("formats"));
const typical = specs[specs.length >> 1];
timed("Cold build", cold, 0.7);
const times = (ratio) => `${ratio.toFixed(2)}x`;
if (peer) {
  row(`JVM compiler, ${peer.files} files`, durationOf(peer));
  row("Cold build, against that", "", cold.seconds / peer.seconds, 1.3, times);
} else if (options.peer) row("JVM compiler", "skipped (needs Maven)");
timed("Rebuild, nothing changed", await medianRun(RUNS, () => build()), 0.04);
const edited = await medianRun(RUNS, (round) => {
  editSpec(typical, round);
  return build();
});
timed("Rebuild, one spec edited", edited, 0.025);
timed("check of one spec", await medianRun(RUNS, () => cli("check", typical)), 0.03);
const saves = await timeSaves([CLI, "dev", ...FLAGS], work, typical, ["a", "b", "c"]);
timed("dev, slowest of three saves", { seconds: Math.max(...saves) }, 0.005);
row("Peak memory of the cold build", "", cold.peakBytes, 1.5e9, megabytes);
row("All HTML", `the site: ${megabytes(bytesIn(at("dist"), "**"))}`, htmlBytes, 260e6, megabytes);
const compact = await build("--compact", "--out", "compact-site", "--cache-dir", "compact-cache");
row("Compact build", durationOf(compact), bytesIn(at("compact-site"), "**"), 100e6, megabytes);

if (options.scale) {
  multiply(path.join(corpus, "formats"), at("tenfold"), 10);
  const tenfold = await buildApart("tenfold", "tenfold");
  row("Ten copies, time", durationOf(tenfold), tenfold.seconds / cold.seconds, 11, times);
  row(
    "Ten copies, peak memory",
    megabytes(tenfold.peakBytes),
    tenfold.peakBytes / cold.peakBytes,
    1.5,
    times,
  );
  const large = await buildApart(path.join(corpus, "large"), "large");
  row("The largest spec", durationOf(large), large.peakBytes, 1.5e9, megabytes);
}

console.log(`\nThe edited and checked spec is the one of median size, ${path.basename(typical)}.`);
console.log(`\nCold build by stage (compile/* is summed over the workers):\n${stagesOf(cold)}`);
console.log(`\nRebuild after one edit:\n${stagesOf(edited)}`);

const others = [
  ...(options.scale ? ["growth.js"] : []),
  ...(options.inspector ? ["dump.js", "inspector.js"] : []),
  ...(options.repairs ? ["repairs.js"] : []),
  ...(options.typescript ? ["typescript.js"] : []),
];
for (const other of others) {
  console.log();
  spawnSync(process.execPath, [fileURLToPath(new URL(other, import.meta.url))], { stdio: "inherit" });
}
