import { subexpressions } from "../../model/expression.js";
import type { Scala } from "../bridge/scala.js";
import { toExpression } from "../bridge/syntax.js";
import { edited } from "./output.js";
import { patch } from "./session.js";

const ITEM = { kind: "repeat", message: "`valid` and `repeat-until` share the variable for `_`." };

/** Whether a `repeat-until` looks at `_`, which a switch that matches nothing leaves without a value. */
export const usesItem = (condition: Scala): boolean =>
  subexpressions(toExpression(condition)).some((part) => part.kind === "name" && part.name === "_");

/** For a language that lets no block declare a variable of the block around it again. `variable` holds `_`. */
export function repairValidatedItem(compiler: string, variable: string): void {
  let isInLoop = false;
  for (const method of ["condRepeatUntilHeader", "condRepeatUntilFooter", "fileHeader"])
    patch<unknown[], undefined>(compiler, method, (_, original, ...args) => {
      original(...args);
      isInLoop = method === "condRepeatUntilHeader";
    });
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
