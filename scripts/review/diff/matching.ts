import { limits } from "../../limits.js";

/** Which things of the old revision are which of the new one. Each has at most one partner. */
export class Matching {
  private readonly forward = new Map<object, object>();
  private readonly backward = new Map<object, object>();

  get size(): number {
    return this.forward.size;
  }

  pair<T extends object>(old: T, current: T): void {
    this.forward.set(old, current);
    this.backward.set(current, old);
  }

  newOf<T extends object>(old: T): T | undefined {
    return this.forward.get(old) as T | undefined;
  }

  oldOf<T extends object>(current: T): T | undefined {
    return this.backward.get(current) as T | undefined;
  }

  /** A thing of either revision as the new one has it, so that both are called by one name. */
  latest<T extends object>(thing: T): T {
    return this.newOf(thing) ?? thing;
  }

  /** Those things, of either revision, that have no partner. */
  single<T extends object>(things: T[]): T[] {
    return things.filter((thing) => !this.forward.has(thing) && !this.backward.has(thing));
  }

  /** Those of the new things that have a partner, each after it. */
  pairs<T extends object>(news: T[]): [old: T, current: T][] {
    return news.flatMap((current) => {
      const old = this.oldOf(current);
      return old ? [[old, current]] : [];
    });
  }

  /** Pairs, in order, single things that have the same key. */
  byKey<T extends object>(olds: T[], news: T[], keyOf: (thing: T) => string | undefined): void {
    const waiting = new Map<string | undefined, T[]>();
    for (const old of this.single(olds)) {
      const key = keyOf(old);
      if (key !== undefined) waiting.set(key, [...(waiting.get(key) ?? []), old]);
    }
    for (const current of this.single(news)) {
      const old = waiting.get(keyOf(current))?.shift();
      if (old) this.pair(old, current);
    }
  }

  /** Pairs single things, the best score first. A score of 0 rules a pair out. */
  byScore<T extends object>(olds: T[], news: T[], scoreOf: (old: T, current: T) => number): void {
    const [lost, found] = [this.single(olds), this.single(news)];
    if (lost.length * found.length > limits.renameCandidates) return;
    const candidates = lost.flatMap((old) =>
      found
        .map((current) => ({ old, current, score: scoreOf(old, current) }))
        .filter(({ score }) => score > 0),
    );
    for (const { old, current } of candidates.sort((a, b) => b.score - a.score))
      if (!this.forward.has(old) && !this.backward.has(current)) this.pair(old, current);
  }
}

/** How much two sets share, from 0 to 1. */
export function overlap(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return a.size + b.size === 0 ? 1 : (2 * shared) / (a.size + b.size);
}

/** Remembers what a function gave for each argument. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
