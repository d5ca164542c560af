import type { FormatChanges } from "../../model/change.js";

/** The report for programs: every change, then what is known of each format as a whole. */
export function jsonReport(formats: FormatChanges[]): string {
  const report = {
    schemaVersion: 1,
    changes: formats.flatMap(({ changes }) => changes),
    formats: formats.map((format) => ({ ...format, changes: format.changes.length })),
  };
  // JSON leaves these as they are, but a terminal or a CI runner would act on them.
  return JSON.stringify(report, null, 2).replace(
    /[\x7f-\x9f\p{Bidi_Control}\p{Zl}\p{Zp}]|#(?=#(?:vso)?\[)/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
