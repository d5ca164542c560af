import { inertJson } from "../../text.js";
import type { FormatChanges } from "../../model/change.js";

/** The report for programs: every change, then what is known of each format as a whole. */
export function jsonReport(formats: FormatChanges[], more?: object): string {
  const report = {
    schemaVersion: 1,
    changes: formats.flatMap(({ changes }) => changes),
    formats: formats.map((format) => ({ ...format, changes: format.changes.length })),
    ...more,
  };
  return inertJson(report);
}
