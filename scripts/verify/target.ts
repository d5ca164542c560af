import type { Progress } from "../model/progress.js";
import { isStronger, type Check, type Level } from "../model/verification.js";
import type { Trial } from "./stage.js";
import { checkValues } from "./values/check.js";
import type { Target } from "../model/target.js";
import { check, checkLoading, checkSamples, type Errors, type Session } from "./checkers.js";
import type { Shell } from "../workers/shell.js";
import { toolchainOf, type Bundle, type Toolchain } from "../targets/toolchain.js";

/** What `verify` found for one target. */
export interface TargetReport {
  target: string;
  /** With its version; null where it is not installed. */
  tool: string | null;
  /** The strongest level that was run. */
  level: Level | null;
  /** Why the checks ended early, such as a runtime that is not installed. */
  missing: string | null;
  parsers: { format: string; hash: string; checks: Check[] }[];
}

export interface TargetOptions {
  shell: Shell;
  progress: Progress;
  /** The strongest check to run. */
  level: Level;
  /** False allows only the checks that parse the code without running any of it. */
  mayRunCode: boolean;
  /** Undefined where there are no files to read. */
  trials: Map<Bundle, Trial[]> | undefined;
}

/** Takes one target's parsers through each level of checks that this machine can run. */
export async function verifyTarget(
  target: Target,
  bundles: Bundle[],
  options: TargetOptions,
): Promise<TargetReport> {
  const { shell, trials, mayRunCode, progress } = options;
  const checks = new Map(bundles.map((bundle) => [bundle, [] as Check[]]));
  const parsers = [...checks].map(([{ format, hash }, checks]) => ({ format, hash, checks }));
  const report: TargetReport = { target: target.id, tool: null, level: null, missing: null, parsers };
  const toolchain = await toolchainOf(target);
  const tool = await findTool(shell, toolchain);
  if (!tool) return { ...report, missing: `${toolchain.version[0]} is not on PATH` };
  report.tool = tool;
  if (toolchain.syntaxRunsCode && !mayRunCode)
    return { ...report, missing: "even its syntax check runs code" };

  const counts = new Map<Bundle, Check["files"]>();
  /** Records a level's results, and returns the bundles that passed. */
  const run = async (level: Level, chosen: Bundle[], test: (session: Session) => Promise<Errors>) => {
    let done = 0;
    const advance = (count: number) => progress(`${target.id}, ${level}`, (done += count), chosen.length);
    advance(0);
    const errors = await test({ shell, errorLine: toolchain.errorLine, advance });
    report.level = level;
    for (const bundle of chosen) {
      const error = errors.get(bundle);
      const files = counts.get(bundle);
      checks.get(bundle)?.push({ level, tool, ...(error && { error }), ...(files && { files }) });
    }
    return chosen.filter((bundle) => !errors.has(bundle));
  };
  const { syntax, runtime } = toolchain;
  const valid = syntax ? await run("syntax", bundles, (session) => check(session, syntax, bundles)) : bundles;

  // Opaque types and custom routines are the user's to write; loading one would run any module of its name.
  const complete = valid.filter((bundle) => !bundle.needsUserCode);
  if (!runtime || !complete[0] || !mayRunCode || isStronger("compile", options.level)) return report;
  const runner = await runtime.find(shell, complete[0], target);
  if (!runner) return { ...report, missing: `the runtime was not found: ${runtime.hint}` };
  const compiled = await run("compile", complete, (session) =>
    runner.compile ? check(session, runner.compile, complete) : checkLoading(session, runner, complete),
  );

  if (!trials || isStronger("samples", options.level)) return report;
  const trialsOf = (bundle: Bundle) =>
    (trials.get(bundle) ?? []).filter(({ isGenerated }) => !isGenerated || runner.reader);
  // An example's params are guesses, which say nothing about a sample.
  const sampled = compiled.filter((bundle) => trialsOf(bundle).length > 0 && !bundle.takesParams);
  // Linking each example program is slow, and the reader already runs the parser on the generated files.
  const samplesOf = (bundle: Bundle) => trialsOf(bundle).filter(({ isGenerated }) => !isGenerated);
  await run("samples", sampled, async (session) => {
    const [crashes, values] = await Promise.all([
      checkSamples(
        session,
        runner,
        sampled.filter((bundle) => samplesOf(bundle).length > 0),
        samplesOf,
      ),
      checkValues(session, target, { toolchain, runner }, sampled, trialsOf),
    ]);
    for (const [bundle, { files }] of values) counts.set(bundle, files);
    const differences = [...values].flatMap(([bundle, { error }]) =>
      error ? [[bundle, error] as const] : [],
    );
    return new Map([...crashes, ...differences]);
  });
  return report;
}

async function findTool(shell: Shell, { name, version }: Toolchain): Promise<string | undefined> {
  const { isOk, stdout, stderr } = await shell.run({ args: version });
  return isOk ? [name, ...(/\d+(?:\.\d+)+/.exec(stdout + stderr) ?? [])].join(" ") : undefined;
}
