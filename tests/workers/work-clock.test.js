import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { limitWork } from "../../scripts/workers/work-clock.ts";
import { start } from "../support/project.js";

test("a task that waits for ever is stopped, though it does no work", async () => {
  const usage = vi.spyOn(process, "cpuUsage").mockReturnValue(process.cpuUsage());
  const { signal, end } = limitWork(0.005);
  onTestFinished(() => [end, usage.mockRestore].forEach((undo) => undo()));
  await once(signal, "abort");
  expect(signal.aborted).toBe(true);
});

test.skipIf(process.platform === "win32")("a diagram survives a pause longer than its limit", async () => {
  const script = `
    const { runDot } = await import(${JSON.stringify(new URL("../../lib/content/diagram/graphviz.js", import.meta.url))});
    const edges = Array.from({ length: 200 }, (_, n) => "n" + (n % 50) + " -> n" + ((n * n + 7) % 53));
    await runDot("digraph { a }");
    console.log("ready");
    for (let round = 0; round < 3; round++) await runDot("digraph {" + edges.join(";") + "}", { seconds: 2 });`;
  const { child, done, printed } = start(process.execPath, ["--input-type=module", "-e", script]);
  await printed(/ready/);
  await sleep(20);
  child.kill("SIGSTOP");
  await sleep(2200);
  child.kill("SIGCONT");
  expect(await done).toMatchObject({ status: 0, stderr: "" });
});
