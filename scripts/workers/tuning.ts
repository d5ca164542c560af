import { setFlagsFromString } from "node:v8";

/** The V8 of Node 20. Later ones optimise by other rules, and lack the first of the flags. */
const TUNED_V8 = "11.";

const FLAGS = [
  "--interrupt-budget=300000",
  "--max-inlined-bytecode-size-cumulative=200",
  "--initial-old-space-size=320",
];

/**
 * Prepares workers that have yet to start for work that keeps every core busy. The compiler is thousands of
 * lukewarm functions, and by default V8 spends two fifths of the time on optimising them and on collecting a
 * growing heap. Short runs are better off without: new flags make V8 ignore all stored bytecode.
 */
export function tuneForLongRun(): void {
  if (process.versions.v8.startsWith(TUNED_V8)) for (const flag of FLAGS) setFlagsFromString(flag);
}
