import { expect, onTestFinished, test } from "vitest";
import { createPool, TaskLost } from "../../lib/workers/pool.js";
import { project, SPECS } from "../support/building.js";
import { checkLinks } from "../support/links.js";
import { spec } from "../support/specs.js";

function faultyPool(options) {
  const pool = createPool(new URL("../fixtures/faulty-tasks.mjs", import.meta.url), { jobs: 1, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

test("a task that hangs is stopped at the time limit", async () => {
  const loss = await faultyPool({ seconds: 0.5 })
    .run("hang")
    .catch((error) => error);
  expect(loss).toBeInstanceOf(TaskLost);
  expect(loss.toProblem("a.ksy")).toMatchObject({
    file: "a.ksy",
    message: expect.stringContaining("limit of 0.5 s"),
  });
});

test("time in which a task gets no processor does not count", async () => {
  const pool = faultyPool({ seconds: 2 });
  expect(await pool.run("wait", 2.5)).toBe("done");
});

test("a task that runs out of memory costs no other", async () => {
  const pool = faultyPool({ megabytes: 32 });
  const [lost, next] = await Promise.allSettled([pool.run("grow"), pool.run("echo", 7)]);
  expect(lost.reason.message).toContain("limit of 32 MB");
  expect(next.value).toBe(7);
});

test("a worker that fails while compiling or rendering costs that format, and only for that build", async () => {
  const site = project({ ...SPECS, "formats/dies.ksy": spec("dies") });
  const { problems } = await site.build({}, { pool: faultyPool() });
  expect(problems.map(({ file, severity, rule }) => [file, severity, rule])).toEqual([
    ["common/label.ksy", "error", "limit"],
    ["dies.ksy", "error", "limit"],
  ]);
  expect(site.read("dies/index.html")).toContain("work on this spec was stopped");
  expect(site.read("box/src/python/box.py")).toContain("class Box");
  expect(checkLinks(site.at("dist")).broken).toEqual([]);
  expect(await site.build()).toMatchObject({ compiled: 1, problems: [] });
  expect(site.read("label/src/python/label.py")).toContain("class Label");
});
