import picomatch from "picomatch";
import type { Settings } from "../../config/settings.js";
import type { Change } from "../../model/change.js";

/** An entry of the config's `accept`. */
export type Acceptance = Settings["accept"][number];

/** Whether an entry names a change, and allows all that it breaks. */
export function accepts({ change: pattern, breaks: allowed }: Acceptance, { name, breaks }: Change): boolean {
  const isNamed = pattern === name || picomatch.isMatch(name, pattern, { bash: true, nonegate: true });
  return isNamed && breaks.length > 0 && breaks.every((what) => allowed?.includes(what) ?? true);
}

/** Gives each breaking change that the config accepts its reason. */
export function markAccepted(changes: Change[], entries: Acceptance[]): Change[] {
  for (const change of changes) {
    const reason = entries.find((entry) => accepts(entry, change))?.reason;
    if (reason) change.accepted ??= reason;
  }
  return changes;
}
