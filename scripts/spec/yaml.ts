import { EVENT_ID, SCALAR_STYLE, getScalarValue, type Event, type ScalarEvent } from "js-yaml";
import { limits } from "../limits.js";
import { itemsOf, type MapEntry, type Position, type ScalarNode, type YamlNode } from "./node.js";
import { compilerText, resolveScalar } from "./scalar.js";
import { positionFinder } from "./text.js";
import { tooDeep, YamlError } from "./yaml-error.js";
import { readEvents } from "./yaml-events.js";

/** Reads YAML as the official compiler does, keeping positions and key order. Throws `YamlError`. */
export function parseYaml(text: string): YamlNode {
  const { source, events } = readEvents(text);
  return new TreeBuilder(source, events).document();
}

/** An alias shares its anchor's node, so what it would cost to expand is counted instead. */
interface Anchor {
  node: YamlNode;
  weight: number;
  height: number;
}

class TreeBuilder {
  private readonly anchors = new Map<string, Anchor>();
  private readonly positionOf: (offset: number) => Position;
  private next = 1;
  private last: Position = { line: 1, column: 1 };
  private weight = 0;
  private aliasedWeight = 0;
  private deepest = 0;

  constructor(
    private readonly source: string,
    private readonly events: Event[],
  ) {
    this.positionOf = positionFinder(source);
  }

  document(): YamlNode {
    const root = this.node(0);
    while (this.next + 2 < this.events.length) {
      this.next += 2;
      const extra = this.node(0);
      if (itemsOf(extra).length > 0)
        throw new YamlError("a second YAML document starts here", extra, "Keep one spec in a file.");
    }
    return root;
  }

  private node(depth: number): YamlNode {
    const event = this.events[this.next++];
    if (!event || event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP)
      return { kind: "scalar", value: null, text: "", ...this.last };
    if (event.type === EVENT_ID.ALIAS) return this.alias(event.anchorStart, event.anchorEnd, depth);
    const [weightBefore, deepestBefore] = [this.weight++, this.deepest];
    this.deepest = depth;
    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) node = this.scalar(event);
    else if (event.type === EVENT_ID.MAPPING) node = this.map(this.moveTo(event.start), depth);
    else node = this.list(this.moveTo(event.start), depth);
    if (event.anchorStart >= 0) {
      const anchor = { node, weight: this.weight - weightBefore, height: this.deepest - depth };
      this.anchors.set(this.source.slice(event.anchorStart, event.anchorEnd), anchor);
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return node;
  }

  private moveTo(offset: number): Position {
    if (offset >= 0) this.last = this.positionOf(offset);
    return this.last;
  }

  private atEnd(): boolean {
    const ended = (this.events[this.next]?.type ?? EVENT_ID.POP) === EVENT_ID.POP;
    if (ended) this.next++;
    return ended;
  }

  private scalar(event: ScalarEvent): ScalarNode {
    const text = getScalarValue(this.source, event);
    const tag = event.tagStart < 0 ? "" : this.source.slice(event.tagStart, event.tagEnd);
    const isTyped = tag === "" ? event.style === SCALAR_STYLE.PLAIN : /^!!(int|float|bool|null)$/.test(tag);
    const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    const { line, column } = this.moveTo(event.valueStart - Number(isQuoted));
    this.weight += text.length;
    return { kind: "scalar", value: isTyped ? resolveScalar(text) : text, text, line, column };
  }

  private list(at: Position, depth: number): YamlNode {
    const items: YamlNode[] = [];
    while (!this.atEnd()) items.push(this.node(depth + 1));
    return { kind: "list", items, ...at };
  }

  private map(at: Position, depth: number): YamlNode {
    const entries = new Map<string, MapEntry>();
    const merged = new Set<string>();
    while (!this.atEnd()) {
      const key = this.node(depth + 1);
      if (key.kind !== "scalar")
        throw new YamlError("a key must be a single value, not a list or map", key, "Put the key in quotes.");
      const value = this.node(depth + 1);
      if (key.value === "<<") {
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
    const name = this.source.slice(start, end);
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
