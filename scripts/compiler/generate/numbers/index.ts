import type { Place } from "../../../model/numbers/dialect.js";
import { union } from "../../../model/typing/range.js";
import { rangeIn } from "../../../model/typing/value-type.js";
import { argumentsOf } from "../../bridge/data-types.js";
import { toArray, type Scala } from "../../bridge/scala.js";
import { toValueType, typedOf } from "../model.js";
import { patch, repaired } from "../session.js";
import { declaredOf, widened } from "./declared.js";
import { countedFromEnd } from "./from-end.js";
import { WIDENED } from "./members.js";
import { ARITHMETIC, translate, TRANSLATE, type NumberWriter, type Wanted } from "./writer.js";

/** A language's classes in the compiler. */
export interface Classes {
  compiler: string;
  translator: string;
  /** For a translator whose methods give something other than code. */
  results?: {
    method: string;
    toCode(translator: Scala, result: Scala): string;
    fromCode(code: string): Scala;
  };
}

type Result = Scala | string;

/** Passes a language's numbers through its dialect, and tells it what type each place has. */
export function repairNumbers(numbers: NumberWriter, { compiler, translator, results }: Classes): void {
  const { dialect } = numbers;
  const fromCode = (code: string): Result => results?.fromCode(code) ?? code;
  const stored = (ast: Scala, type: Scala, place: Place): [Scala, Wanted] => {
    const declared = declaredOf(type);
    return [ast, { need: "stored", place, ...(declared && { type: dialect.types[declared] }) }];
  };

  patch<[Scala, number], Result>(
    translator,
    results?.method ?? TRANSLATE,
    (self, original, ast, precedence) => {
      let official: Result | undefined;
      const toCode = (result: Result) =>
        typeof result === "string" ? result : (results?.toCode(self, result) ?? "");
      const code = numbers.write(self, ast, precedence, (inside) =>
        toCode((official = original(dialect.countsFromEnd ? ast : countedFromEnd(self, ast), inside))),
      );
      return official !== undefined && toCode(official) === code ? official : fromCode(code);
    },
  );
  patch<[Scala], Result>(translator, "intToStr", (self, original, value) => {
    const plan = numbers.planOf(self, value);
    const toText = plan && dialect.toText?.(plan);
    return numbers.expecting([[value, {}]], () =>
      toText ? fromCode(repaired(ARITHMETIC, toText(translate(self, value)))) : original(value),
    );
  });
  patch<[Scala, Scala], Result>(translator, "doArrayLiteral", (self, original, declared, list) => {
    const items = toArray(list);
    const ranges = items.flatMap((item) => rangeIn(typedOf(self, item).type) ?? []);
    const larger = ranges.length > 0 ? widened(dialect, declared, union(...ranges)) : undefined;
    const type = larger ? repaired(WIDENED, larger) : declared;
    return numbers.expecting(
      items.map((item) => stored(item, type, "item")),
      () => original(type, list),
    );
  });
  patch<[Scala], Result>(translator, "doByteArrayNonLiteral", (_, original, list) => {
    const byte: Wanted = { need: "signed", type: dialect.byte ?? dialect.types.u1, place: "item" };
    return numbers.expecting(
      toArray(list).map((item) => [item, byte]),
      () => original(list),
    );
  });
  patch<[Scala, Scala, Scala], undefined>(compiler, "instanceCalculate", (_, original, id, type, value) =>
    numbers.expecting([stored(value, type, "member")], () => original(id, type, value)),
  );
  patch<[Scala, Scala, ...unknown[]], undefined>(compiler, "attrParse2", (_, original, id, type, ...rest) =>
    numbers.expecting(
      argumentsOf(type).map(([argument, param]) => stored(argument, param, "argument")),
      () => original(id, type, ...rest),
    ),
  );
  patch<[], Scala>("datatype.DataType$SwitchType", "combinedType", (self, original) => {
    const [type, held] = [original(), toValueType(self)];
    const larger = held.kind === "int" && widened(dialect, type, held.range);
    return larger ? repaired(WIDENED, larger) : type;
  });
}
