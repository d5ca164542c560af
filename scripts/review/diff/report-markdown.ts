import { anchors } from "../../model/addresses.js";
import { headlineOf, tally, type Change, type FormatChanges } from "../../model/change.js";
import { tallyExamples, tallySamples } from "../../model/sample-results.js";
import { count, printable } from "../../text.js";
import { remembering } from "./matching.js";
import { notesOf, sampleNotes, summaryOf, unsampledNote, witnessNotes } from "./report-text.js";
import { someOf } from "./wording.js";

/** GitHub takes 65,536 characters. Bytes are never fewer, and the rest is room for whoever posts it. */
const MAX_BYTES = 60_000;
const MAX_ITEMS = 1000;
const MAX_MESSAGE_LENGTH = 3500;
/** The lines below one item: more than a sample has differences. */
const MAX_NOTES = 25;
const MARKS = { breaking: "🔴 **breaking**", compatible: "🟢 compatible", docs: "📝 docs" };

/** The comment for a pull request. `previewUrl` is the address of the preview's home page. */
export function markdownReport(formats: FormatChanges[], previewUrl?: string): string {
  const page = previewUrl && `${previewUrl.replace(/\/?$/, "/").replace(/[()<>\s]/g, percent)}-/changes/`;
  const summary = formats.length > 0 ? summaryOf(formats) : "No format changes in meaning.";
  const head = `## Format changes\n\n${summary}${page ? ` [Open the preview](${page})` : ""}\n`;
  const rest = page ? "the preview" : "`ksy-gallery diff`";
  const lineOf = remembering((change: Change) =>
    item(`${markOf(change)}:`, headlineOf(change), notesOf(change)),
  );
  const render = (perFormat: number, shown: number) =>
    [
      head,
      ...formats
        .slice(0, shown)
        .map((format) => section(format, format.changes.slice(0, perFormat).map(lineOf), page)),
      ...(shown < formats.length
        ? [`…and ${count(formats.length - shown, "more format")}: see ${rest}.\n`]
        : []),
    ].join("\n");

  // The gravest come first, so what is cut matters least: first the long lists, then whole formats.
  let shown = Math.min(formats.length, MAX_ITEMS);
  let perFormat = Math.min(
    MAX_ITEMS,
    Math.max(...formats.slice(0, shown).map(({ changes }) => changes.length)),
  );
  while (Buffer.byteLength(render(perFormat, shown)) > MAX_BYTES) {
    if (perFormat > 3 || (shown === 1 && perFormat > 0)) perFormat = Math.floor(perFormat * 0.8);
    else shown = Math.floor(shown * 0.9);
  }
  return render(perFormat, shown).trimEnd();
}

function markOf({ impact, breaks, accepted }: Change): string {
  const mark = accepted ? "🟡 breaking" : MARKS[impact];
  return breaks.length > 0 ? `${mark} (${breaks.join(", ")})` : mark;
}

function item(mark: string, text: string, notes: string[]): string {
  // The last note may be the reason for accepting a change.
  const left = notes.length - MAX_NOTES;
  const shown = left > 0 ? notes.toSpliced(MAX_NOTES - 1, left, `…and ${left} more`) : notes;
  return [`- ${mark} ${inert(text)}`, ...shown.map((note) => `  - ${inert(note)}`)].join("\n");
}

function section(
  { id, file, oldFile, changes, samples, examples, unsampled, reaches }: FormatChanges,
  lines: string[],
  page: string | undefined,
): string {
  const name = codeSpan(id);
  const hidden = changes.slice(lines.length);
  return [
    `### ${page ? `[${name}](${page}#${anchors.changesOf(file ?? oldFile ?? id)})` : name}\n`,
    ...lines,
    ...(hidden.length > 0 ? [`- …and ${hidden.length} more (${tally(hidden)})`] : []),
    ...(samples ? [item("🧪", tallySamples(samples), sampleNotes(samples))] : []),
    ...(examples ? [item("🧬", tallyExamples(examples), witnessNotes(examples))] : []),
    ...(unsampled ? [item("❔", unsampledNote(unsampled), [])] : []),
    ...(reaches.length > 0 ? [`\nReaches ${someOf(reaches.map(codeSpan), 30)}.`] : []),
    "",
  ].join("\n");
}

const percent = (character: string) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** Mentions and tags are broken up even in code, where they are inert, as some mail clients show the source. */
const defused = (text: string) => printable(text).replace(/@(?=\S)|<(?=[a-z/!?])/gi, "$&\u200b");

const codeSpan = (text: string) => `\`${defused(text).replaceAll("`", "'")}\``;

/** A message as Markdown in which only its code spans are markup: no HTML, link, mention or reference. */
function inert(message: string): string {
  const cut = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
  const prose = (text: string) =>
    defused(text)
      .replace(/#(?=\d)|\/(?=\/)|:(?=\w+:)|www(?=\.)|GH(?=-\d)/gi, "$&\u200b")
      .replace(/[\\`*_[\]<>&~|$]/g, "\\$&");
  // Two spans side by side would read as one with doubled backticks.
  return cut
    .split(/(?<!`)`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? codeSpan(part) : prose(part)))
    .join("");
}
