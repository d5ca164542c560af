import { subexpressions } from "../../model/expression.js";
import { call, type Scala } from "../bridge/scala.js";
import { toExpression } from "../bridge/syntax.js";
import { edited } from "./output.js";
import { patch, repaired } from "./session.js";

const ITEM = { kind: "repeat", message: "`valid` and `repeat-until` share the variable for `_`." };
const OUTSIDE = { kind: "repeat", message: "The processed items of `repeat-until` can be written." };

/** Whether a `repeat-until` looks at `_`, which a switch that matches nothing leaves without a value. */
export const usesItem = (condition: Scala): boolean =>
  subexpressions(toExpression(condition)).some((part) => part.kind === "name" && part.name === "_");

/** For a language that declares `variable`, which holds `_`, and lets no inner block declare it again. */
export function repairUntilItem(compiler: string, variable: string): void {
  let isInLoop = false;
  for (const method of ["condRepeatUntilHeader", "condRepeatUntilFooter", "fileHeader"])
    patch<unknown[], undefined>(compiler, method, (_, original, ...args) => {
      original(...args);
      isInLoop = method === "condRepeatUntilHeader";
    });
  // Code that writes undoes a `process` outside such a loop, where the variable does not exist.
  patch<[Scala, string, boolean], undefined>(
    compiler,
    "handleAssignmentRepeatUntil",
    (self, original, id, code, isRaw) =>
      isInLoop
        ? original(id, code, isRaw)
        : call(self, "handleAssignmentRepeatEos", id, repaired(OUTSIDE, code)),
  );
  patch<[Scala, string, string], undefined>(
    compiler,
    "handleAssignmentTempVar",
    (self, original, ...args) => {
      if (!isInLoop || args[1] !== variable) return original(...args);
      edited(
        self,
        ITEM,
        () => original(...args),
        (code) => code.slice(code.indexOf(`${variable} = `)),
      );
    },
  );
}
