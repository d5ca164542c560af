import { InvalidArgumentError, Option, type Command } from "commander";
import picocolors from "picocolors";
import { IMPACTS, type Impact } from "../model/change.js";
import { givenFlags, jobsOption, readsSpecs, samplesOption } from "./options.js";
import { noteProblems } from "./terminal.js";

interface Options {
  format: "text" | "markdown" | "json";
  failOn?: Impact;
  previewUrl?: string;
}

export function addDiff(program: Command): void {
  readsSpecs(program.command("diff"))
    .description("report what changed between two revisions of the specs, and what it breaks")
    .argument("<old>", "a folder, a git ref, a range such as main..topic, or a .ksy file")
    .argument("[new]", "the same (default: the specs as they are now)")
    .option("--dir <dir>", "the spec folder (default: the configured one, formats, or the repository)")
    .addOption(
      new Option("--format <format>", "how to report").choices(["text", "markdown", "json"]).default("text"),
    )
    .addOption(
      new Option("--fail-on <impact>", "exit with 1 on a change of this impact or a graver one").choices(
        IMPACTS,
      ),
    )
    .option("--preview-url <url>", "link the Markdown report to the preview at this address", webAddress)
    .addOption(samplesOption())
    .addOption(jobsOption())
    .action(run);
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
  const { createProgress } = await import("./progress.js");
  const { jsonReport } = await import("../review/diff/report-json.js");
  const { markdownReport } = await import("../review/diff/report-markdown.js");
  const { textReport } = await import("../review/diff/report-text.js");

  const { pairs, settings } = await loadChanged(oldName, newName, givenFlags<{ dir: string }>(command));
  const pool = createDiffPool(settings);
  const progress = createProgress();
  // A few formats are compared before a bar could be read.
  const onProgress = (done: number, total: number) => total > 10 && progress.report("Comparing", done, total);
  const compared = await comparePairs(pool, pairs, { samples: settings.samples, onProgress }).finally(() => {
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
  const failing: Impact[] = options.failOn ? IMPACTS.slice(0, IMPACTS.indexOf(options.failOn) + 1) : [];
  const fails = formats.some(({ changes }) => changes.some(({ impact }) => failing.includes(impact)));
  if (errors.length > 0 || fails) process.exitCode = 1;
}
