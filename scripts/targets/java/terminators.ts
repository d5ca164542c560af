import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, getOptional, toArray, unwrap, type Scala } from "../../compiler/bridge/scala.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patchTrait, repaired } from "../../compiler/generate/session.js";
import { nameOf, translatorOf } from "./code.js";

const LONG_TERMINATOR = {
  kind: "terminator",
  message: "A terminator of several bytes, on which the compiler stops, is checked and written by helpers.",
};

/** The code of a terminator that has several bytes, and of whether it belongs to the value. */
function longTerminator(compiler: Scala, type: Scala): string | undefined {
  const bytes = isDataType(type, "BytesTerminatedType")
    ? get(type, "terminator")
    : getOptional(type, "terminator");
  if (!bytes || toArray(bytes).length < 2) return undefined;
  const literal = call<string>(translatorOf(compiler), "doByteArrayLiteral", bytes);
  return repaired(LONG_TERMINATOR, `${literal}, ${get<boolean>(type, "include")}`);
}

/** Writes `strz` in UTF-16 and UTF-32. */
export function repairLongTerminators(): void {
  const check = (compiler: Scala, id: Scala, value: Scala, terminator: string) =>
    `_checkTerminator("${nameOf(id)}", ${translate(translatorOf(compiler), value)}, ${terminator})`;
  patchTrait<[Scala, Scala, Scala, Scala], undefined>(
    "languages.components.GenericChecks",
    "attrBytesCheck",
    (self, original, id, value, type, dependsOnIo) => {
      const terminator = longTerminator(self, type);
      if (!terminator) return original(id, value, type, dependsOnIo);
      if (unwrap<boolean>(dependsOnIo) !== true) emit(self, `${check(self, id, value, terminator)};`);
    },
  );
  patchTrait<[Scala, string, Scala, Scala, Scala, Scala], undefined>(
    "languages.components.EveryWriteIsExpression",
    "attrBytesTypeWrite2",
    (self, original, id, io, value, type, ...rest) => {
      const terminator = longTerminator(self, type);
      if (!terminator) return original(id, io, value, type, ...rest);
      const start = `${io}, ${check(self, id, value, terminator)}, ${terminator}`;
      const isSized = classOf(type) === "BytesLimitType";
      const size = isSized ? translate(translatorOf(self), get(type, "size")) : `${io}.size() - ${io}.pos()`;
      emit(
        self,
        classOf(type) === "BytesTerminatedType"
          ? `_writeTerminated(${start}, ${get<boolean>(type, "consume")}, ${get<boolean>(type, "eosError")});`
          : `_writePadded(${start}, ${size}, (byte) ${getOptional<number>(type, "padRight") ?? 0});`,
      );
    },
  );
}
