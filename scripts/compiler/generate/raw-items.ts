import type { Field } from "../../model/type.js";
import { classOf, singleton, type Scala } from "../bridge/scala.js";
import { memberOf } from "./model.js";
import { patch, repaired } from "./session.js";

const note = (message: string) => ({ kind: "repeat", message });
const RAW_ITEM = note(
  "An item of a repeated switch is read from its own bytes, whatever the cases before it.",
);
const PROCESSED = note("A structure under `repeat: until` is read from its bytes after `process`.");

/** With this kind of repeat, the compiler takes the raw bytes that were stored last. */
const last = () => singleton("format.RepeatEos");

/** Whether the items of one array may take different cases: only the index, a stream and the array itself change. */
function mayMixCases(field: Field | undefined): boolean {
  if (field?.type.kind !== "switch") return false;
  const words = [field.type.on, ...field.type.cases.map(({ value }) => value)].join(" ").match(/\w+/g);
  return words?.some((word) => ["_index", "pos", "eof", field.id].includes(word)) ?? false;
}

/** For a compiler that looks raw bytes up by `_index`, though only some cases of a switch store any. */
export function repairRawItems(compiler: string): void {
  patch<[Scala, Scala]>(compiler, "getRawIdExpr", (self, original, id, repeat) => {
    const isWrong = classOf(repeat) === "RepeatExpr" && mayMixCases(memberOf(self, id)?.field);
    return original(id, isWrong ? repaired(RAW_ITEM, last()) : repeat);
  });
}

/** For a compiler that, under `repeat: until`, makes a stream of the bytes as they were before `process`. */
export function repairProcessedItems(compiler: string): void {
  patch<[Scala, Scala]>(compiler, "allocateIO", (self, original, id, repeat) => {
    const isWrong = classOf(repeat) === "RepeatUntil" && memberOf(self, id)?.field.process !== undefined;
    return original(id, isWrong ? repaired(PROCESSED, last()) : repeat);
  });
}
