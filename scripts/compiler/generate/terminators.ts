import { isDataType } from "../bridge/data-types.js";
import { call, classOf, get, getOptional, toArray, unwrap, type Scala } from "../bridge/scala.js";
import { memberOf } from "./model.js";
import { translate } from "./numbers/writer.js";
import { emit } from "./output.js";
import { patchTrait, repaired } from "./session.js";

const LONG_TERMINATOR = {
  kind: "terminator",
  message: "A terminator of several bytes, on which the compiler stops, is checked and written by helpers.",
};

/** How a read-write target calls its helpers. */
export interface TerminatorStyle {
  check: string;
  writeTerminated: string;
  writePadded: string;
  /** What ends a statement. */
  end: string;
  byte(value: number): string;
}

const flagOf = (compiler: Scala, type: Scala, name: string) =>
  call<string>(call(compiler, "translator"), "doBoolLiteral", get<boolean>(type, name));

/** The code of a terminator that has several bytes, and of whether it belongs to the value. */
function longTerminator(compiler: Scala, type: Scala): string | undefined {
  const bytes = isDataType(type, "BytesTerminatedType")
    ? get(type, "terminator")
    : getOptional(type, "terminator");
  if (!bytes || toArray(bytes).length < 2) return undefined;
  const literal = call<string>(call(compiler, "translator"), "doByteArrayLiteral", bytes);
  return repaired(LONG_TERMINATOR, `${literal}, ${flagOf(compiler, type, "include")}`);
}

/** Writes `strz` in UTF-16 and UTF-32. */
export function repairLongTerminators(style: TerminatorStyle): void {
  const codeOf = (compiler: Scala, ast: Scala) => translate(call(compiler, "translator"), ast);
  const check = (compiler: Scala, id: Scala, value: Scala, terminator: string) =>
    `${style.check}("${memberOf(compiler, id)?.field.id ?? ""}", ${codeOf(compiler, value)}, ${terminator})`;
  patchTrait<[Scala, Scala, Scala, Scala], undefined>(
    "languages.components.GenericChecks",
    "attrBytesCheck",
    (self, original, id, value, type, dependsOnIo) => {
      const terminator = longTerminator(self, type);
      if (!terminator) return original(id, value, type, dependsOnIo);
      if (unwrap<boolean>(dependsOnIo) !== true) emit(self, check(self, id, value, terminator) + style.end);
    },
  );
  patchTrait<[Scala, string, Scala, Scala, Scala, Scala], undefined>(
    "languages.components.EveryWriteIsExpression",
    "attrBytesTypeWrite2",
    (self, original, id, io, value, type, ...rest) => {
      const terminator = longTerminator(self, type);
      if (!terminator) return original(id, io, value, type, ...rest);
      const start = `${io}, ${check(self, id, value, terminator)}, ${terminator}`;
      if (classOf(type) === "BytesTerminatedType") {
        const flags = ["consume", "eosError"].map((name) => flagOf(self, type, name));
        emit(self, `${style.writeTerminated}(${start}, ${flags.join(", ")})${style.end}`);
        return;
      }
      const isSized = classOf(type) === "BytesLimitType";
      const size = isSized ? codeOf(self, get(type, "size")) : `${io}.size() - ${io}.pos()`;
      const pad = style.byte(getOptional<number>(type, "padRight") ?? 0);
      emit(self, `${style.writePadded}(${start}, ${size}, ${pad})${style.end}`);
    },
  );
}
