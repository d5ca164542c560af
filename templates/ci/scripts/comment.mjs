// Makes the report that a pull request's job wrote safe to post under the project's name.
import { lstatSync, readFileSync } from "node:fs";
import path from "node:path";

/** Starts the one comment that these workflows keep up to date. */
export const MARKER = "<!-- ksy-gallery -->";

/** GitHub refuses more than 65,536 characters. */
const MAX_LENGTH = 65_000;
const MAX_BYTES = 4 * MAX_LENGTH;

/** Where a mention, tag, entity, link, reference or slash command starts. A zero-width space there ends it. */
const ACTIVE =
  /@(?=\S)|<(?=[a-z/!?])|&(?=#|\w+;)|\](?=[(:])|\/(?=\/)|www(?=\.)|#(?=\d)|GH(?=-\d)|^(?=[ \t]*\/)/gim;

/** The text of a report; undefined unless it is a plain file of a likely size. */
export function readReport(file) {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return stats?.isFile() && stats.size <= MAX_BYTES ? readFileSync(file, "utf8") : undefined;
}

/** Whether the preview in a folder found that no spec differs, not even in its text. */
export function touchesNoSpec(site) {
  try {
    return JSON.parse(readReport(path.join(site, "-/changes/changes.json"))).differingFormats === 0;
  } catch {
    return false;
  }
}

/** A comment's body. Links to the list of changes at `previewUrl` stay, and nothing else in it can act. */
export function commentBody(report, previewUrl, commit) {
  const page = `${previewUrl?.replace(/\/?$/, "/")}-/changes/`;
  const parts = report.replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, "").split(/(\]\([^\s()]*\))/);
  const isAllowed = (part) =>
    previewUrl && part.startsWith(`](${page}`) && /^(?:#[\w.-]*)?\)$/.test(part.slice(page.length + 2));
  const inert = (part) => part.replace(ACTIVE, "$&\u200b").replace(/\u200b+/g, "\u200b");
  const text = parts.map((part) => (isAllowed(part) ? part : inert(part))).join("");
  return `${MARKER}\n${text.slice(0, MAX_LENGTH).trimEnd().toWellFormed()}\n\nAs of ${commit}.\n`;
}
