import { InvalidArgumentError, Option, type Command } from "commander";
import picocolors from "picocolors";
import { BREAKS, IMPACTS, type Break, type Change, type Impact } from "../model/change.js";
import { printable } from "../text.js";
import { examplesOption, givenFlags, jobsOption, readsSpecs, samplesOption } from "./options.js";
import { note, noteProblems } from "./terminal.js";

type Threshold = Impact | Break;

interface Options {
  format: "text" | "markdown" | "json";
  failOn?: Threshold[];
  previewUrl?: string;
}

const MAX_NAMES = 10;

export function addDiff(program: Command): void {
  readsSpecs(program.command("diff"))
    .description("report what changed between two revisions of the specs, and what it breaks")
    .argument("<old>", "a folder, a git ref, a range such as main..topic, or a .ksy file")
    .argument("[new]", "the same (default: the specs as they are now)")
    .option("--dir <dir>", "the spec folder (default: the configured one, formats, or the repository)")
    .addOption(
      new Option("--format <format>", "how to report").choices(["text", "markdown", "json"]).default("text"),
    )
    .option(
      "--fail-on <what>",
      `exit with 1 on a change that breaks ${BREAKS.join(" or ")}, or that is ${IMPACTS.join(", ")} or graver`,
      addThresholds,
    )
    .option("--preview-url <url>", "link the Markdown report to the preview at this address", webAddress)
    .addOption(samplesOption())
    .addOption(examplesOption())
    .addOption(jobsOption())
    .action(run);
}

function addThresholds(text: string, earlier: Threshold[] = []): Threshold[] {
  const all = [...BREAKS, ...IMPACTS];
  const named = text.split(",").map((word) => all.find((each) => each === word));
  if (named.every((each) => each !== undefined)) return [...earlier, ...named];
  throw new InvalidArgumentError(`Allowed choices are ${all.join(", ")}.`);
}

function webAddress(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).href;
  throw new InvalidArgumentError("Expected an address that starts with https://.");
}

async function run(
  oldName: string,
  newName: string | undefined,
  options: Options,
  command: Command,
): Promise<void> {
  const { loadChanged } = await import("../review/diff/load-revisions.js");
  const { comparePairs, createDiffPool } = await import("../review/diff/index.js");
  const { accepts } = await import("../review/diff/acceptance.js");
  const { createProgress } = await import("./progress.js");
  const { jsonReport } = await import("../review/diff/report-json.js");
  const { markdownReport } = await import("../review/diff/report-markdown.js");
  const { textReport } = await import("../review/diff/report-text.js");

  const { pairs, settings } = await loadChanged(oldName, newName, givenFlags<{ dir: string }>(command));
  const pool = createDiffPool(settings);
  const progress = createProgress();
  // A few formats are compared before a bar could be read.
  const onProgress = (done: number, total: number) => total > 10 && progress.report("Comparing", done, total);
  const compared = await comparePairs(pool, pairs, { ...settings, onProgress }).finally(() => {
    progress.stop();
    return pool.close();
  });

  const formats = compared.map(({ format }) => format).filter(({ changes }) => changes.length > 0);
  const colors = picocolors.createColors(Boolean(process.stdout.isTTY) && !process.env.NO_COLOR);
  const reports = {
    text: () => textReport(formats, settings.dir, colors),
    markdown: () => markdownReport(formats, options.previewUrl),
    json: () => jsonReport(formats),
  };
  console.log(reports[options.format]());

  const errors = formats.flatMap(({ error }) => error ?? []);
  noteProblems(errors, settings.dir);
  const changes = formats.flatMap((format) => format.changes);
  for (const entry of settings.accept.filter((each) => !changes.some((change) => accepts(each, change))))
    note(`accept: \`${printable(entry.change)}\` matches no change here; remove it once it is merged`);
  const failing = changes.filter(
    (change) => !change.accepted && options.failOn?.some((threshold) => failsOn(change, threshold)),
  );
  const names = new Set(
    failing.filter(({ breaks, via }) => breaks.length > 0 && !via).map(({ name }) => name),
  );
  if (names.size > 0) note("To accept a change, name it with a `reason` under `accept` in the config:");
  for (const name of [...names].slice(0, MAX_NAMES)) note(`  - change: ${printable(JSON.stringify(name))}`);
  if (names.size > MAX_NAMES) note("  The JSON report has the `name` of every change.");
  if (errors.length > 0 || failing.length > 0) process.exitCode = 1;
}

function failsOn({ impact, breaks }: Change, threshold: Threshold): boolean {
  if (threshold === "code" || threshold === "data") return breaks.includes(threshold);
  return IMPACTS.indexOf(impact) <= IMPACTS.indexOf(threshold);
}
