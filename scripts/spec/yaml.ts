import { EVENT_ID, SCALAR_STYLE, getScalarValue, type ScalarEvent } from "js-yaml";
import { limits } from "../limits.js";
import { itemsOf, type MapEntry, type Position, type ScalarNode, type YamlNode } from "./node.js";
import { compilerText, resolveScalar } from "./scalar.js";
import { NO_BREAK_SPACE, tooDeep, YamlError } from "./yaml-error.js";
import { readEvents, type Events } from "./yaml-events.js";

/** Reads YAML as the official compiler does, keeping positions and key order. Throws `YamlError`. */
export function parseYaml(text: string): YamlNode {
  const builder = new TreeBuilder(readEvents(text));
  try {
    return builder.document();
  } catch (error) {
    if (error instanceof YamlError) error.path = builder.path;
    throw error;
  }
}

/** An alias shares its anchor's node, so what it would cost to expand is counted instead. */
interface Anchor {
  node: YamlNode;
  weight: number;
  height: number;
}

class TreeBuilder {
  /** The keys and indexes that lead to the node being built. */
  readonly path: (string | number)[] = [];
  private readonly anchors = new Map<string, Anchor>();
  private readonly mergeKeys = new Set<YamlNode>();
  private next = 1;
  private last: Position = { line: 1, column: 1 };
  private weight = 0;
  private aliasedWeight = 0;
  private deepest = 0;

  constructor(private readonly input: Events) {}

  document(): YamlNode {
    const root = this.node(0);
    while (this.next + 2 < this.input.events.length) {
      this.next += 2;
      const extra = this.node(0);
      if (itemsOf(extra).length > 0)
        throw new YamlError("a second YAML document starts here", extra, "Keep one spec in a file.");
    }
    return root;
  }

  private node(depth: number): YamlNode {
    const event = this.input.events[this.next++];
    if (!event || event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP)
      return { kind: "scalar", value: null, text: "", ...this.last };
    if (event.type === EVENT_ID.ALIAS) return this.alias(event.anchorStart, event.anchorEnd, depth);
    const [weightBefore, deepestBefore] = [this.weight++, this.deepest];
    this.deepest = depth;
    const tag = this.tag(event.tagStart, event.tagEnd);
    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) node = this.scalar(event, tag);
    else if (event.type === EVENT_ID.MAPPING) node = this.map(this.moveTo(event.start), depth);
    else node = this.list(this.moveTo(event.start), depth);
    if (event.anchorStart >= 0) {
      const anchor = { node, weight: this.weight - weightBefore, height: this.deepest - depth };
      this.anchors.set(this.input.source.slice(event.anchorStart, event.anchorEnd), anchor);
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return node;
  }

  private moveTo(offset: number): Position {
    if (offset >= 0) this.last = this.input.positionOf(offset);
    return this.last;
  }

  private atEnd(): boolean {
    const ended = (this.input.events[this.next]?.type ?? EVENT_ID.POP) === EVENT_ID.POP;
    if (ended) this.next++;
    return ended;
  }

  private scalar(event: ScalarEvent, tag: string): ScalarNode {
    const text = getScalarValue(this.input.source, event);
    const isTyped = tag === "" ? event.style === SCALAR_STYLE.PLAIN : tag !== "!!str";
    const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    const { line, column } = this.moveTo(event.valueStart - Number(isQuoted));
    this.weight += text.length;
    const typed = isTyped ? resolveScalar(text) : text;
    const value = tag === "!!float" && typeof typed === "bigint" ? Number(typed) : typed;
    const node: ScalarNode = { kind: "scalar", value, text, line, column };
    if (isTyped && text === "<<") this.mergeKeys.add(node);
    return node;
  }

  /** Dropping an unknown tag would turn `if: !a and b` into `and b`. */
  private tag(start: number, end: number): string {
    const tag = start < 0 ? "" : this.input.source.slice(start, end);
    if (/^(|!|!!(str|int|float|bool|null|seq|map))$/.test(tag)) return tag;
    const hint = "Put the value in quotes if it is text. In an expression, write `not`.";
    throw new YamlError(`YAML takes \`${tag}\` for a tag, and knows no such one`, this.moveTo(start), hint);
  }

  private under(step: string | number, depth: number): YamlNode {
    this.path.push(step);
    const node = this.node(depth + 1);
    this.path.pop();
    return node;
  }

  private list(at: Position, depth: number): YamlNode {
    const items: YamlNode[] = [];
    while (!this.atEnd()) items.push(this.under(items.length, depth));
    return { kind: "list", items, ...at };
  }

  private key(depth: number): ScalarNode {
    const key = this.node(depth);
    if (key.kind !== "scalar")
      throw new YamlError("a key must be a single value, not a list or map", key, "Put the key in quotes.");
    if (key.text.startsWith("\u00a0")) throw new YamlError(NO_BREAK_SPACE.message, key, NO_BREAK_SPACE.hint);
    return key;
  }

  private map(at: Position, depth: number): YamlNode {
    const entries = new Map<string, MapEntry>();
    const merged = new Set<string>();
    while (!this.atEnd()) {
      const key = this.key(depth + 1);
      const value = this.under(key.text, depth);
      if (this.mergeKeys.has(key)) {
        for (const [name, entry] of itemsOf(value).flatMap((item) => mergedEntries(item, key))) {
          if (entries.has(name)) continue;
          entries.set(name, entry);
          merged.add(name);
        }
        continue;
      }
      const name = compilerText(key.value);
      const earlier = entries.get(name);
      if (earlier && !merged.delete(name)) {
        const message = `duplicate key \`${key.text}\`, first used on line ${earlier.key.line}`;
        throw new YamlError(message, key, "Remove or rename one of the two.");
      }
      entries.set(name, { key, value });
    }
    return { kind: "map", entries, ...at };
  }

  private alias(start: number, end: number, depth: number): YamlNode {
    const name = this.input.source.slice(start, end);
    const at = this.moveTo(start - 1);
    const anchor = this.anchors.get(name);
    if (!anchor) {
      const hint = `Define \`&${name}\` above, or put the value in quotes if it is text.`;
      throw new YamlError(`the alias \`*${name}\` has no complete anchor before it`, at, hint);
    }
    this.weight += anchor.weight;
    this.aliasedWeight += anchor.weight;
    if (this.aliasedWeight > limits.aliasExpansion) {
      const message = `aliases expand to more than ${limits.aliasExpansion / 2 ** 20} MiB`;
      throw new YamlError(message, at, "Use a named type instead of repeating an alias.", "limit");
    }
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if (this.deepest > limits.nestingDepth) throw tooDeep(at);
    return anchor.node;
  }
}

function mergedEntries(source: YamlNode, key: ScalarNode): [string, MapEntry][] {
  if (source.kind === "map") return [...source.entries];
  throw new YamlError("`<<` merges only maps", key, "Point the alias at a map.");
}
