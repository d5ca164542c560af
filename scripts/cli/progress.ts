import { SingleBar } from "cli-progress";
import type { Progress } from "../model/progress.js";
import { note } from "./terminal.js";

const PLAIN_LINE_EVERY_MS = 5000;

/** A bar on a terminal; elsewhere a plain line every few seconds. Call `stop` before printing more. */
export function createProgress(): { report: Progress; stop: () => void } {
  if (!process.stderr.isTTY || process.env.CI) return { report: plainLines(), stop: () => undefined };
  const format = "{stage} {bar} {value}/{total}";
  const bar = new SingleBar({
    format,
    barsize: 30,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    clearOnComplete: true,
    linewrap: true,
  });
  return {
    report(stage, done, total) {
      if (!bar.isActive) bar.start(total, done, { stage });
      bar.setTotal(total);
      bar.update(done, { stage });
    },
    stop: () => bar.stop(),
  };
}

function plainLines(): Progress {
  let last = { stage: "", time: 0 };
  return (stage, done, total) => {
    if (stage === last.stage && Date.now() - last.time < PLAIN_LINE_EVERY_MS) return;
    last = { stage, time: Date.now() };
    note(`${stage}: ${done}/${total}`);
  };
}
