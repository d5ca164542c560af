import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { limits } from "../limits.js";
import { withMemoryLimit, type Command, type Outcome, type Shell } from "../workers/shell.js";
import type { Bundle, Checker, Runner } from "../targets/toolchain.js";

/** The first error of each bundle that failed. */
export type Errors = Map<Bundle, string>;

export interface Session {
  shell: Shell;
  errorLine: RegExp;
  /** Called as bundles are finished. */
  advance?: (count: number) => void;
}

const MIN_BATCH = 50;
const MAX_BATCH = 200;
const MAX_ERROR_LENGTH = 400;
const BLAME = /^(b\d+)[\\/](\S+?[:(]\d.*)$/gm;

/** Runs a checker over bundles. */
export async function check(session: Session, checker: Checker, bundles: Bundle[]): Promise<Errors> {
  if ("each" in checker)
    return errorsOf(session, bundles, (bundle) => firstFailure(session, bundle, checker.each(bundle)));
  // A batch for each job, unless they would be too small to repay the tool's start or too long for a command line.
  const size = Math.min(MAX_BATCH, Math.max(MIN_BATCH, Math.ceil(bundles.length / session.shell.jobs)));
  const batches = Array.from({ length: Math.ceil(bundles.length / size) }, async (_, index) => {
    const batch = bundles.slice(index * size, (index + 1) * size);
    const errors = await checkBatch(session, checker.batch, batch);
    session.advance?.(batch.length);
    return errors;
  });
  return new Map((await Promise.all(batches)).flat());
}

/** Starts each example with no file. It prints its usage only after it has loaded the parser. */
export function checkLoading(session: Session, runner: Runner, bundles: Bundle[]): Promise<Errors> {
  return errorsOf(session, bundles, async (bundle) => {
    const outcome = await session.shell.run(exampleCommand(runner, bundle));
    return /^usage: /m.test(outcome.stderr) ? undefined : describe(session, outcome);
  });
}

/** Runs each example over its format's samples, up to the first that fails. */
export function checkSamples(
  session: Session,
  runner: Runner,
  bundles: Bundle[],
  samplesOf: (bundle: Bundle) => { name: string; path: string }[],
): Promise<Errors> {
  return errorsOf(session, bundles, async (bundle) => {
    const linkError = runner.link && (await firstFailure(session, bundle, [runner.link(bundle)]));
    if (linkError) return linkError;
    for (const sample of samplesOf(bundle)) {
      const error = await firstFailure(session, bundle, [
        exampleCommand(runner, bundle, path.resolve(sample.path)),
      ]);
      if (error) return `${sample.name}: ${error}`;
    }
    return undefined;
  });
}

function exampleCommand(runner: Runner, bundle: Bundle, ...files: string[]): Command {
  const command = runner.example(bundle);
  const args = withMemoryLimit([...command.args, ...files]);
  return { cwd: bundle.folder, seconds: limits.exampleSeconds, ...command, args };
}

async function errorsOf(
  session: Session,
  bundles: Bundle[],
  test: (bundle: Bundle) => Promise<string | undefined>,
): Promise<Errors> {
  const errors: Errors = new Map();
  await Promise.all(
    bundles.map(async (bundle) => {
      const error = await test(bundle);
      if (error) errors.set(bundle, error);
      session.advance?.(1);
    }),
  );
  return errors;
}

async function firstFailure(
  session: Session,
  bundle: Bundle,
  commands: Command[],
): Promise<string | undefined> {
  for (const command of commands) {
    const outcome = await session.shell.run({ cwd: bundle.folder, ...command });
    if (!outcome.isOk) return describe(session, outcome);
  }
  return undefined;
}

/** A bundle passes only in a run that succeeds. After any other, those not blamed are tried again. */
async function checkBatch(
  session: Session,
  command: (files: string[]) => Command,
  bundles: Bundle[],
): Promise<[Bundle, string][]> {
  const [first] = bundles;
  if (!first) return [];
  const files = bundles.flatMap(({ folder, sources }) =>
    sources.map((file) => `${path.basename(folder)}/${file}`),
  );
  const outcome = await session.shell.run({
    seconds: limits.toolSeconds + 2 * bundles.length,
    ...command(files),
  });
  const lines = [...`${outcome.stdout}\n${outcome.stderr}`.matchAll(BLAME)].reverse();
  const firstLines = new Map(lines.map(([, name, error = ""]) => [name, error]));
  const blamed = new Map(
    bundles.flatMap((bundle) => {
      const error = firstLines.get(path.basename(bundle.folder));
      return error ? [[bundle, tidy(session, error)] as const] : [];
    }),
  );
  if (outcome.isOk) return [...blamed];
  if (blamed.size === 0 && bundles.length === 1) return [[first, describe(session, outcome)]];
  const rest = bundles.filter((bundle) => !blamed.has(bundle));
  const half = blamed.size > 0 ? rest.length : Math.ceil(rest.length / 2);
  const retries = [rest.slice(0, half), rest.slice(half)].map((part) => checkBatch(session, command, part));
  return [...blamed, ...(await Promise.all(retries)).flat()];
}

/** Why a program failed, in one line. */
export function describe(session: Session, { stdout, stderr, stopped }: Outcome): string {
  const found = session.errorLine.exec(stderr)?.[0] ?? session.errorLine.exec(stdout)?.[0];
  return tidy(session, found ?? stopped ?? /\S.*/.exec(stderr)?.[0] ?? "failed without a message");
}

/** One line for a published page, and so without the folders of this machine. */
export function tidy({ shell }: Session, error: string): string {
  const line = stripVTControlCharacters(error)
    .replaceAll(shell.folder, "/work")
    .replace(/(?<![^\s'"(`])\/(?:[^\s/'"`]+\/)+(?=[\w-]+\.[a-z])/g, "")
    .replace(/\s+/g, " ")
    .trim();
  return line.length > MAX_ERROR_LENGTH ? `${line.slice(0, MAX_ERROR_LENGTH)}…` : line;
}
