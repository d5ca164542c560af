import type { Typed } from "../../model/typing/typed.js";
import { call, type Scala } from "../bridge/scala.js";
import { memberOf, typedOf } from "./model.js";
import { edited } from "./output.js";
import { patch } from "./session.js";

const COUNT = {
  kind: "repeat",
  message: "A `repeat-expr` that asks for the stream's position is computed once, before the first item.",
};

const asksPosition = ({ method, operands }: Typed): boolean =>
  method === "stream.pos" || method === "stream.eof" || operands.some(asksPosition);

/** For a language whose `for` computes its end before each item. `keyword` declares a variable for it. */
export function repairMovingCount(compiler: string, keyword: string): void {
  patch<[Scala, string, Scala, Scala], undefined>(
    compiler,
    "condRepeatExprHeader",
    (self, original, ...args) => {
      const [id, , , count] = args;
      if (!asksPosition(typedOf(call(self, "translator"), count))) return original(...args);
      const name = `_count_${memberOf(self, id)?.field.id ?? ""}`;
      const hoist = (_: string, start: string, end: string) =>
        `${keyword} ${name} = ${end};\n${start}${name}; i++)`;
      edited(
        self,
        COUNT,
        () => original(...args),
        (code) => code.replace(/^(for \(\w+ i = 0; i < )(.*); i\+\+\)/m, hoist),
      );
    },
  );
}
