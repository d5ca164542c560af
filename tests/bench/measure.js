import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";

const SAMPLE_MS = 50;
const TICKS_PER_SECOND = 100;

const read = (file) => {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return ""; // The process has just ended.
  }
};

/** A process and its children, such as Pagefind, which only the main thread starts. */
const family = (pid) => [
  pid,
  ...read(`/proc/${pid}/task/${pid}/children`).split(" ").filter(Boolean).flatMap(family),
];
const bytesOf = (pid, key) =>
  1024 * Number(new RegExp(`${key}:\\s+(\\d+)`).exec(read(`/proc/${pid}/status`))?.[1] ?? 0);

function ticksOf(pid) {
  const [user = 0, system = 0] = read(`/proc/${pid}/stat`)
    .replace(/^.*\) /, "")
    .split(" ")
    .slice(11, 13)
    .map(Number);
  return user + system;
}

/** Runs a program to its end. Its CPU time and peak memory come from /proc, so they are 0 except on Linux. */
export async function measure(command, args, cwd, goodStatuses = [0]) {
  const start = performance.now();
  const child = spawn(command, args, { cwd });
  const ticks = new Map();
  let peakBytes = 0;
  const sampler = setInterval(() => {
    const pids = family(child.pid);
    const together = pids.reduce((sum, pid) => sum + bytesOf(pid, "VmRSS"), 0);
    peakBytes = Math.max(peakBytes, together, bytesOf(child.pid, "VmHWM"));
    for (const pid of pids) ticks.set(pid, Math.max(ticks.get(pid) ?? 0, ticksOf(pid)));
  }, SAMPLE_MS);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]).finally(() => clearInterval(sampler));
  if (!goodStatuses.includes(status))
    throw new Error(`${[command, ...args].join(" ")} ended with status ${status}:\n${stdout}${stderr}`);
  const cpu = [...ticks.values()].reduce((sum, each) => sum + each, 0) / TICKS_PER_SECOND;
  return { seconds: (performance.now() - start) / 1000, cpu, peakBytes, stdout, stderr };
}

/** Of several runs, the one of median duration. */
export async function medianRun(count, run) {
  const runs = [];
  for (let index = 0; index < count; index++) runs.push(await run(index));
  return runs.sort((a, b) => a.seconds - b.seconds)[count >> 1];
}
