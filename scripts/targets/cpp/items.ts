import { classOf, type Scala } from "../../compiler/bridge/scala.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import type { Typed } from "../../model/typing/typed.js";
import { isCpp11, TRANSLATOR } from "./classes.js";

const BYTE = {
  kind: "conversion",
  message: "An item of a byte array is unsigned, where a `char` may not be.",
};
const EMPTY = {
  kind: "runtime",
  message: "The first, last, least or greatest item of an empty array is an error.",
};

function isNeverEmpty({ member, expression, operands }: Typed): boolean {
  const { repeat, extent, process } = member?.field ?? {};
  if (repeat) return repeat.kind === "until" || (repeat.kind === "expr" && (repeat.fixedCount ?? 0) > 0);
  const isWhole = !process && !extent?.terminator && extent?.padRight === undefined;
  return expression.kind === "list" ? operands.length > 0 : isWhole && (extent?.fixedBytes ?? 0) > 0;
}

/** Makes the items of arrays and bytes right, and defined where there are none. */
export function repairItems(): void {
  const byte = (code: string) => repaired(BYTE, `static_cast<uint8_t>(${code})`);
  patch<[Scala, Scala]>(TRANSLATOR, "bytesSubscript", (_, original, bytes, index) =>
    byte(original(bytes, index)),
  );
  for (const [end, method] of [
    ["First", "front"],
    ["Last", "back"],
  ]) {
    // C++98 has neither method for a string, and its `at` checks by itself.
    patch<[Scala]>(TRANSLATOR, `bytes${end}`, (self, original, bytes) =>
      byte(
        !isCpp11() || isNeverEmpty(typedOf(self, bytes))
          ? original(bytes)
          : repaired(EMPTY, `ksy_filled(${translate(self, bytes)}).${method}()`),
      ),
    );
    patch<[Scala]>(TRANSLATOR, `array${end}`, (self, original, array) =>
      isNeverEmpty(typedOf(self, array))
        ? original(array)
        : repaired(EMPTY, `ksy_filled(*${translate(self, array)}).${method}()`),
    );
  }
  for (const [end, helper] of [
    ["Min", "ksy_least"],
    ["Max", "ksy_greatest"],
  ])
    patch<[Scala]>(TRANSLATOR, `array${end}`, (self, original, array) => {
      // The official code makes a literal twice, and starts with a `*` that binds less than a method.
      const typed = typedOf(self, array);
      const isPlain =
        classOf(array) !== "List" && typed.type.kind === "array" && typed.type.item.kind === "int";
      return isPlain && isNeverEmpty(typed) && typed.member?.field.type.kind !== "switch"
        ? original(array)
        : repaired(EMPTY, `${helper}(*${translate(self, array)})`);
    });
}
