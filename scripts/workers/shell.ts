import { execFile } from "node:child_process";
import pLimit from "p-limit";
import { limits } from "../limits.js";

export interface Command {
  args: string[];
  cwd?: string;
  env?: Record<string, string>;
  input?: string;
  seconds?: number;
}

export interface Outcome {
  isOk: boolean;
  stdout: string;
  stderr: string;
  /** Set where the program did not end by itself. */
  stopped?: string;
}

/** Runs programs, a few at a time, in a scratch folder. */
export interface Shell {
  folder: string;
  jobs: number;
  /** Never rejects: a program that is missing, fails or hangs gives an outcome that is not OK. */
  run(command: Command): Promise<Outcome>;
}

const MAX_OUTPUT_BYTES = 400 * 1024 * 1024;

/** Makes a shell for `folder`. Once `signal` aborts, running programs are killed and no more start. */
export function createShell(folder: string, jobs: number, signal?: AbortSignal): Shell {
  const slot = pLimit(jobs);
  return { folder, jobs, run: (command) => slot(execute, { cwd: folder, ...command }, signal) };
}

/** The same command with a cap on its memory, where the system has one: a parser may allocate without end. */
export function withMemoryLimit(args: string[]): string[] {
  const script = `ulimit -d ${limits.exampleMegabytes * 1024} 2>/dev/null; exec "$@"`;
  return process.platform === "win32" ? args : ["/bin/sh", "-c", script, "sh", ...args];
}

function execute(command: Command, signal: AbortSignal | undefined): Promise<Outcome> {
  const { args, cwd, env, input, seconds = limits.toolSeconds } = command;
  const [program = "", ...rest] = args;
  if (signal?.aborted)
    return Promise.resolve({ isOk: false, stdout: "", stderr: "", stopped: "interrupted" });
  return new Promise((resolve) => {
    const options = {
      cwd,
      env: { ...process.env, NO_COLOR: "1", ...env },
      timeout: Math.ceil(seconds * 1000),
      killSignal: "SIGKILL" as const,
      maxBuffer: MAX_OUTPUT_BYTES,
    };
    const kill = () => child.kill("SIGKILL");
    const child = execFile(program, rest, options, (error, stdout, stderr) => {
      signal?.removeEventListener("abort", kill);
      const stopped = error?.killed
        ? `stopped at the limit of ${seconds} s`
        : error?.signal && `ended by ${error.signal}`;
      resolve({ isOk: !error, stdout, stderr, ...(stopped && { stopped }) });
    });
    signal?.addEventListener("abort", kill);
    // A program may end without reading its input.
    child.stdin?.on("error", () => undefined).end(input);
  });
}
