import { readFileSync } from "node:fs";
import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { parseExpression } from "../../compiler/bridge/syntax.js";
import { describeGoal, keyOf, readMembersOf, type Goal } from "../../inspect/example/goals.js";
import { goalsReached } from "../../inspect/example/reached.js";
import { Subject } from "../../inspect/example/subject.js";
import { failuresOf, sampleReader } from "../../inspect/node/samples.js";
import type { Field, SwitchCase, TypeDef } from "../../model/type.js";
import type { Sample } from "../../spec/samples.js";
import type { Sides } from "./side.js";

/** The new or changed types and cases that no real sample reaches. `changed` has the paths of types and fields. */
export function unsampled(
  current: Precompiled,
  sides: Sides | undefined,
  changed: Set<string>,
  samples: Sample[],
): string[] {
  const isChanged = (type: TypeDef) => !sides || changed.has(type.path);
  const newCases = (type: TypeDef, field: Field): Goal[] => {
    const old = sides?.matching.oldOf(field);
    if (!old || !changed.has(`${type.path}.${field.id}`)) return [];
    const before = new Set(casesOf(old).map((each) => JSON.stringify(each)));
    return casesOf(field).flatMap((each) =>
      before.has(JSON.stringify(each))
        ? []
        : { kind: "case", type: type.path, field: field.id, value: each.value },
    );
  };
  const goals = current.formats[0].types.flatMap((type): Goal[] =>
    isChanged(type)
      ? [{ kind: "type", type: type.path }, ...readMembersOf(type).flatMap((field) => newCases(type, field))]
      : [],
  );
  const open = new Map(goals.map((goal) => [keyOf(goal), goal]));
  const reader = samples.length > 0 ? sampleReader(current) : undefined;
  if (reader && !("obstacle" in reader)) {
    const subject = new Subject(current.formats, parseExpression);
    for (const { path } of samples) {
      const bytes = open.size > 0 ? readIfPossible(path) : undefined;
      if (!bytes) continue;
      const reading = reader.open(bytes);
      failuresOf(reading);
      for (const key of goalsReached(subject, reading)) open.delete(key);
    }
  }
  return [...open.values()].map(describeGoal);
}

const casesOf = ({ type }: Field): SwitchCase[] => (type.kind === "switch" ? type.cases : []);

/** The comparison of the samples reports one that cannot be read. */
function readIfPossible(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
