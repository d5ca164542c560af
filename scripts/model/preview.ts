import type { FormatChanges } from "./change.js";
import type { Problem } from "./problem.js";

/** What `/-/changes/` shows. */
export interface Preview {
  /** The revision that the specs are compared with: `origin/main`. */
  label: string;
  /** The gravest first. One whose text changed but not its meaning is `changed`, with no `changes`. */
  formats: FormatPreview[];
}

export interface FormatPreview extends FormatChanges {
  /** Those that the old revision did not have. */
  problems: Problem[];
}
