import type { Precompiled } from "../../bridge/parsed.js";
import { call, create, get, set, toArray, toList, type Scala } from "../../bridge/scala.js";
import { findUses, type Use } from "./uses.js";

/** The mark to append to each renamed id, by `keyOf`. */
export type Marks = ReadonlyMap<string, string>;

const known = new WeakMap<Precompiled, Use[]>();

/**
 * Runs `work` while the marks are on their ids, at every use, and then takes them off again. This spares a
 * second type check for each target. `work` gets the compiler's index of the specs.
 */
export function withMarks<T>(compiled: Precompiled, marks: Marks, work: (classSpecs: Scala) => T): T {
  if (marks.size === 0) return work(compiled.classSpecs);
  const uses = known.get(compiled) ?? findUses(compiled);
  known.set(compiled, uses);
  const changes = uses
    .filter(({ keys }) => keys.some((key) => marks.has(key)))
    .map((use) => ({ ...use, old: get<string | Scala>(use.holder, use.field) }));
  try {
    for (const { holder, field, keys, old } of changes) {
      const names = typeof old === "string" ? [old] : toArray<string>(old);
      const marked = names.map(
        (name, index) => name + (marks.get(keys.at(index - names.length) ?? "") ?? ""),
      );
      set(holder, field, typeof old === "string" ? marked[0] : toList(marked));
    }
    return work(indexOf(compiled));
  } finally {
    for (const { holder, field, old } of changes) set(holder, field, old);
  }
}

function indexOf({ specs: [main, ...imported] }: Precompiled): Scala {
  const classSpecs = create("format.JavaScriptClassSpecs", null, main.classSpec);
  for (const { classSpec } of imported)
    call(classSpecs, "update__O__O", toArray(get(classSpec, "name"))[0], classSpec);
  return classSpecs;
}
