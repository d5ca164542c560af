import { parseEvents, YAMLException, type Event } from "js-yaml";
import { limits } from "../limits.js";
import type { Position } from "./node.js";
import { positionFinder } from "./text.js";
import { explainYamlError, unclosed, YamlError } from "./yaml-error.js";

/** Characters that all attempts together may parse. A short text counts as more, as throwing has its cost. */
const BUDGET = 16 * 2 ** 20;
const MIN_COST = 8 * 1024;
/** Deeper than any block that a flow list or quote can stand in. */
const INDENT = " ".repeat(2 * limits.nestingDepth);

export interface Events {
  events: Event[];
  /** What the events' offsets refer to: the text, perhaps with spaces added. */
  source: string;
  /** From an offset in `source` to its place in the text. */
  positionOf: (offset: number) => Position;
}

/**
 * Parses text into events. The official compiler accepts any indentation inside `[...]` and quotes, and a
 * comment with no space before it. js-yaml does not, so it gets the spaces it wants and another attempt.
 */
export function readEvents(text: string): Events {
  refuseTooManyValues(text);
  const parse = parserWithBudget();
  const indented = new Set<number>();
  const unshifted = ({ line, column }: Position): Position => ({
    line,
    column: indented.has(line) ? Math.max(1, column - INDENT.length) : column,
  });
  for (let source = text; ;) {
    const { events, error, isSpent } = parse(source);
    if (events) {
      const find = positionFinder(source);
      return { events, source, positionOf: (offset) => unshifted(find(offset)) };
    }
    const { line = 0, column = 0, position = 0 } = error.mark ?? {};
    const at = unshifted({ line: line + 1, column: column + 1 });
    const insert = (spaces: string, offset: number) =>
      source.slice(0, offset) + spaces + source.slice(offset);
    if (!isSpent && error.reason === "deficient indentation" && !indented.has(at.line)) {
      indented.add(at.line);
      source = insert(INDENT, position - column);
    } else if (!isSpent && /^['"[\]{},]#$/.test(source.slice(position - 1, position + 1))) {
      source = insert(" ", position);
    } else {
      const isOwnFault = /escape|character|maxDepth|deficient/.test(error.reason);
      const start = isOwnFault ? undefined : firstBadLine(source, at.line, parse);
      throw blame({ reason: error.reason, at }, start, indented, text);
    }
  }
}

type Attempt = { isSpent: boolean } & (
  { events: Event[]; error?: undefined } | { events?: undefined; error: YAMLException }
);

function parserWithBudget(): (source: string) => Attempt {
  let left = BUDGET;
  return (source) => {
    left -= Math.max(source.length, MIN_COST);
    const isSpent = left < source.length;
    try {
      return { events: parseEvents(source, { maxDepth: limits.nestingDepth }), isSpent };
    } catch (error) {
      if (error instanceof YAMLException) return { error, isSpent };
      throw error;
    }
  };
}

interface Fault {
  reason: string;
  at: Position;
}

/** Chooses between the place where the parser gave up and the one where the trouble starts. */
function blame(last: Fault, first: Fault | undefined, indented: Set<number>, text: string): YamlError {
  if (first?.reason.includes("quoted")) return unclosed(text, first.at.line);
  if (!first?.reason.includes("flow"))
    return explainYamlError((first ?? last).reason, (first ?? last).at, text);
  // In a well-indented list of many lines, as in JSON, the parser's own place is the better one.
  const ranOn =
    last.reason.startsWith("unexpected end") || [...indented].some((line) => line > first.at.line);
  return ranOn ? unclosed(text, first.at.line) : explainYamlError(last.reason, last.at, text);
}

/** An open quote or a missing colon fails far below its cause: the line at which valid YAML ends. */
function firstBadLine(source: string, errorLine: number, parse: (source: string) => Attempt) {
  const lines = source.split("\n", errorLine - 1);
  let found: Fault | undefined;
  for (let line = lines.length; line > 0; line--) {
    const { error, isSpent } = parse(lines.slice(0, line).join("\n"));
    if (!error) break;
    if (isSpent) return undefined;
    found = { reason: error.reason, at: { line, column: 1 } };
  }
  return found;
}

/** The parser holds all events at once, and 8 MiB of `[{},{},...` would take gigabytes. */
function refuseTooManyValues(text: string): void {
  if (text.length <= limits.yamlValues) return;
  const separator = /[,:?[{]|-\s/g;
  for (let count = 0; separator.test(text); count++) {
    if (count < limits.yamlValues) continue;
    const message = `the file has more than ${limits.yamlValues.toLocaleString("en")} keys and list items`;
    const at = positionFinder(text)(separator.lastIndex - 1);
    throw new YamlError(message, at, "Split it into specs that import each other.", "limit");
  }
}
