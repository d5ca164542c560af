import { parseEvents, YAMLException, type Event } from "js-yaml";
import { limits } from "../limits.js";
import { explainYamlError, type YamlError } from "./yaml-error.js";

/** Characters that all retries together may parse again. */
const RETRY_BUDGET = 16 * 2 ** 20;
const MAX_RETRIES = 400;

/**
 * Parses text into events, whose offsets refer to the returned `source`. The official compiler accepts
 * any indentation inside `[...]` and quotes, and js-yaml does not, so such a line is indented and the
 * text parsed again. Line numbers and values stay as they were.
 */
export function readEvents(text: string): { source: string; events: Event[] } {
  let source = text;
  let first: YamlError | undefined;
  for (let attempt = 1; ; attempt++) {
    try {
      return { source, events: parseEvents(source, { maxDepth: limits.nestingDepth }) };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      // An unclosed bracket looks the same at first, and its first error is nearest to the cause.
      first ??= explainYamlError(error, source);
      const canRetry = attempt <= MAX_RETRIES && attempt * text.length < RETRY_BUDGET;
      if (error.reason !== "deficient indentation" || !error.mark || !canRetry) throw first;
      const lineStart = error.mark.position - error.mark.column;
      source = source.slice(0, lineStart) + " ".repeat(2 * limits.nestingDepth) + source.slice(lineStart);
    }
  }
}
