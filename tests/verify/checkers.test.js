import path from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../scripts/verify/checkers.ts";
import { createShell } from "../../scripts/workers/shell.ts";
import { folderWith } from "../support/project.js";

const node = (code, ...args) => [process.execPath, "-e", code, ...args];

/** Checks bundles that each hold one file of these names, and gives the errors by name. */
async function errorsOf(checker, names, signal) {
  const shell = createShell(
    folderWith(Object.fromEntries(names.map((name, n) => [`b${n}/${name}`, ""]))),
    2,
    signal,
  );
  const bundles = names.map((name, n) => ({ folder: path.join(shell.folder, `b${n}`), sources: [name] }));
  const errors = await check({ shell, errorLine: /^error.*/m }, checker, bundles);
  return Object.fromEntries([...errors].map(([{ sources }, error]) => [sources[0], error]));
}

const batchOf = (code) => ({ batch: (files) => ({ args: node(code, ...files) }) });

describe("a batch", () => {
  test("is repeated where the tool stops at its first error", async () => {
    const tool = `const bad = process.argv.find((file) => file.includes("bad"));
      if (bad) { console.error(bad + ":3: no"); process.exit(1); }`;
    expect(await errorsOf(batchOf(tool), ["bad1", "fine", "bad2"])).toEqual({
      bad1: "bad1:3: no",
      bad2: "bad2:3: no",
    });
  });

  test("is halved until the file that kills the tool is found", async () => {
    const tool = `if (process.argv.some((file) => file.includes("fatal"))) process.kill(process.pid, "SIGTERM");`;
    expect(await errorsOf(batchOf(tool), ["one", "two", "fatal"])).toEqual({ fatal: "ended by SIGTERM" });
  });
});

describe("a command", () => {
  const once = (command, signal) => errorsOf({ each: () => [command] }, ["file"], signal);
  const endless = node("setInterval(() => {}, 1000)");

  test("that hangs is stopped at its limit", async () => {
    expect(await once({ args: endless, seconds: 0.2 })).toEqual({ file: "stopped at the limit of 0.2 s" });
  });

  test("is killed on an interruption", async () => {
    expect(await once({ args: endless }, AbortSignal.timeout(200))).toHaveProperty("file");
  });

  test("that is missing does not pass", async () => {
    expect(await once({ args: ["./no-such-tool"] })).toHaveProperty("file");
  });

  test("gives its error without this machine's folders", async () => {
    const args = node(
      `console.error("note\\nerror in " + process.cwd() + "/a.c, /usr/include/b.h at /seq/0"); process.exit(1)`,
    );
    expect(await once({ args })).toEqual({ file: "error in a.c, b.h at /seq/0" });
  });
});
