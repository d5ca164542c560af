import { call, type Scala } from "../../compiler/bridge/scala.js";
import { enumPath, enumRangeAt } from "../../compiler/generate/enum-range.js";
import { patchExpressions } from "../../compiler/generate/expressions.js";
import { typerOf } from "../../compiler/generate/model.js";
import { CONVERSION, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { edited } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import type { NumberType } from "../../model/numbers/dialect.js";
import { COMPILER, isCpp11, TRANSLATOR } from "./classes.js";
import { narrowest, S32 } from "./types.js";

const LARGE_ENUM = {
  kind: "enum",
  message:
    "An enum that may get a negative number, or one beyond an `int`, is based on a type that holds it.",
};

/** The type that an enum must be based on; undefined where its constants give it one that will do. */
function baseOf(path: string): NumberType | undefined {
  const range = enumRangeAt(path);
  const isSigned = () =>
    typerOf()
      .definitions.enums.get(path)
      ?.members.some(({ value }) => value.startsWith("-"));
  return narrowest(range) === S32 && (range.min >= 0n || isSigned()) ? undefined : narrowest(range);
}

/** Lets an enum hold the numbers that it does not name. */
export function repairEnums(numbers: NumberWriter): void {
  patch<[Scala, string, Scala], undefined>(
    COMPILER,
    "enumDeclaration",
    (self, original, owner, name, members) => {
      const base = baseOf(enumPath(self, name));
      if (!base) return original(owner, name, members);
      // C++98 takes the type from the constants alone.
      const [end, limit] = base.range.min < 0n ? ["min", base.range.min] : ["max", base.range.max];
      const constant = `${call<string>(self, "value2Const", `ksy_${end}`, name)} = ${numbers.dialect.literal(limit, base)}`;
      const widen = (code: string) =>
        isCpp11()
          ? code.replace(" {", ` : ${base.name} {`)
          : code.replace(/\n( *)\};/, `,\n$1    ${constant}$&`);
      edited(self, LARGE_ENUM, () => original(owner, name, members), widen, "outHdr");
    },
  );
  patchExpressions(numbers, TRANSLATOR, ({ typed: { method, operands }, operand }) => {
    const type = operands[0]?.type;
    if (method !== "enum.to_i" || type?.kind !== "enum") return undefined;
    const own = narrowest(type.range);
    return own === S32 && !baseOf(type.path)
      ? undefined
      : repaired(CONVERSION, `static_cast<${own.name}>(${operand(0)})`);
  });
}
