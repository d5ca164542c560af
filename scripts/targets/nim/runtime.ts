import { call, classOf, get, singleton, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf, typedOf } from "../../compiler/generate/model.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import { holds, signed, unsigned } from "../../model/typing/range.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { builtIn, COMPILER, TRANSLATOR } from "./code.js";

const note = (message: string) => ({ kind: "runtime", message });
const TERMINATOR = note("`eos-error: false` is honoured by a helper: the runtime ignores it.");
const SIZE = note("A size that may be huge is compared with the stream before its memory is taken.");
const POSITION = note("A negative `pos` is refused, where the runtime would read from the start.");
const ORDER = note("Bytes are ordered with `<=` alone: the runtime's `<` is wrong for equal ones.");
const ZLIB = note("`process: zlib` is done by a helper: the runtime lacks it.");
const PROCESS = note(
  "`process` gets the bytes that were just read, and an argument that the runtime can take.",
);

const rangeOf = (translator: Scala, ast: Scala) => rangeIn(typedOf(translator, ast).type);

/** The call that processes `bytes`; undefined where the official one is right. */
function processed(
  numbers: NumberWriter,
  translator: Scala,
  process: Scala,
  bytes: string,
): string | undefined {
  const kind = classOf(process);
  if (kind === "ProcessZlib") return repaired(ZLIB, `ksInflate(${bytes})`);
  if (kind !== "ProcessXor") return undefined;
  const key = get(process, "key");
  const plan = numbers.planOf(translator, key, "signed");
  if (!plan?.range || plan.type.name === "uint8") return undefined;
  if (plan.typed.expression.kind === "int" && holds(unsigned(8), plan.range)) return undefined;
  return repaired(PROCESS, `${bytes}.processXor(ksExact(${translate(translator, key)}, ${builtIn("byte")}))`);
}

/** Goes around the faults of the Nim runtime. */
export function repairRuntime(numbers: NumberWriter): void {
  patch<[Scala, Scala, string, Scala]>(
    COMPILER,
    "parseExpr",
    (self, original, type, assigned, io, endian) => {
      const [official, kind] = [original(type, assigned, io, endian), classOf(type)];
      if (
        kind === "BytesTerminatedType" &&
        !get<boolean>(type, "eosError") &&
        toArray(get(type, "terminator")).length === 1
      )
        return repaired(
          TERMINATOR,
          official.replace(/^.*?\.readBytesTerm\((.*), false\)$/, `ksReadUpTo(${io}, $1)`),
        );
      const size = kind === "BytesLimitType" && rangeOf(call(self, "translator"), get(type, "size"));
      // Nim ends the program where it cannot get the memory.
      if (!size || size.max <= signed(32).max) return official;
      return repaired(SIZE, official.replace(`${io}.readBytes(`, `ksReadBytes(${io}, `));
    },
  );
  patch<[string, Scala], undefined>(COMPILER, "seek", (self, original, io, position) => {
    const translator = call(self, "translator");
    if ((rangeOf(translator, position)?.min ?? 0n) >= 0n) return original(io, position);
    emit(self, repaired(POSITION, `ksSeek(${io}, int(${translate(translator, position)}))`));
  });
  patch<[Scala, Scala, Scala, number]>(
    TRANSLATOR,
    "doBytesCompareOp",
    (_, original, left, operator, right, precedence) => {
      const kind = classOf(operator);
      if (!["Lt", "Gt", "GtE"].includes(kind)) return original(left, operator, right, precedence);
      const [a, b] = kind === "Gt" ? [left, right] : [right, left];
      const code = original(a, singleton("exprlang.Ast$cmpop$LtE"), b, kind === "GtE" ? precedence : 0);
      return repaired(ORDER, kind === "GtE" ? code : `not${grouped(code)}`);
    },
  );

  let source: { official: string; own: string; call: string | undefined } | undefined;
  patch<[Scala, Scala, Scala, Scala], undefined>(
    COMPILER,
    "attrProcess",
    (self, original, process, from, to, repeat) => {
      const raw = call<string>(self, "privateMemberName", from);
      const official = classOf(repeat) === "NoRepeat" ? raw : `${raw}[i]`;
      // Not every case of a switch stores raw bytes.
      const own =
        official !== raw && memberOf(self, to)?.field.type.kind === "switch"
          ? repaired(PROCESS, `${raw}[^1]`)
          : official;
      source = { official, own, call: processed(numbers, call(self, "translator"), process, own) };
      try {
        original(process, from, to, repeat);
      } finally {
        source = undefined;
      }
    },
  );
  patchTrait<[Scala, string, Scala, boolean], undefined>(
    "languages.components.EveryReadIsExpression",
    "handleAssignment",
    (_, original, id, code, ...rest) =>
      original(id, source ? (source.call ?? code.replace(source.official, source.own)) : code, ...rest),
  );
}
