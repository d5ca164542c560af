import { holds, type Range } from "../../model/typing/range.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { call, changed, classOf, get, singleton, type Scala } from "../bridge/scala.js";
import { integerNode, node } from "../bridge/syntax.js";
import { memberOf, typedOf } from "./model.js";
import { repairProcessedItems } from "./raw-items.js";
import { patch, repaired } from "./session.js";

const ROTATION = { kind: "process", message: "The count of `rol` or `ror` is taken modulo 8." };
const RAW_ITEMS = {
  kind: "process",
  message: "In `repeat-until`, the raw bytes of a structure are not stored in `_`.",
};

const applied = (left: Scala, operator: string, right: bigint) =>
  node("BinOp", left, singleton(`exprlang.Ast$operator$${operator}`), integerNode(right));

/** For a runtime that rotates left only by a count within `allowed`. `ror(n)` is written as `8 - n`. */
export function repairRotation(compiler: string, allowed: Range): void {
  patch<[Scala, ...unknown[]], undefined>(compiler, "attrProcess", (self, original, process, ...rest) => {
    const key = classOf(process) === "ProcessRotate" ? get(process, "key") : undefined;
    const range = key && rangeIn(typedOf(call(self, "translator"), key).type);
    if (!key || !range) return original(process, ...rest);
    const isLeft = get<boolean>(process, "left");
    if (holds(allowed, isLeft ? range : { min: 8n - range.max, max: 8n - range.min }))
      return original(process, ...rest);
    const count = isLeft ? key : node("UnaryOp", singleton("exprlang.Ast$unaryop$Minus"), key);
    const left = changed(changed(process, "left", true), "key", applied(count, "BitAnd", 7n));
    original(repaired(ROTATION, left), ...rest);
  });
}

/** For a typed language whose `repeat-until` passes raw bytes through the variables of the item. */
export function repairRawUntil(compiler: string): void {
  const isProcessed = (self: Scala, id: Scala) => {
    const field = memberOf(self, id)?.field;
    return field?.repeat?.kind === "until" && field.process !== undefined && field.type.kind !== "bytes";
  };
  patch<[Scala, string, boolean], undefined>(
    compiler,
    "handleAssignmentRepeatUntil",
    (self, original, id, code, isRaw) => {
      if (classOf(id) !== "RawIdentifier" || !isProcessed(self, id)) return original(id, code, isRaw);
      call(self, "handleAssignmentRepeatEos", id, repaired(RAW_ITEMS, code));
    },
  );
  repairProcessedItems(compiler);
}
