import {
  call,
  classOf,
  get,
  getOptional,
  singleton,
  toArray,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { alignmentFinder } from "../../compiler/generate/alignment.js";
import { memberOf } from "../../compiler/generate/model.js";
import { repairMovingCount } from "../../compiler/generate/moving-count.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import { CONVERSION, type NumberWriter, type Wanted } from "../../compiler/generate/numbers/writer.js";
import { edited, emit } from "../../compiler/generate/output.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { repairUntilItem } from "../../compiler/generate/until-item.js";
import { bitWidth } from "../../model/first-read.js";
import type { Plan } from "../../model/numbers/plan.js";
import { mayMatchNothing } from "../../model/typing/members.js";
import { COMPILER, translatorOf } from "./code.js";
import { CHECKED_INT, INT, LONG, TYPES } from "./numbers.js";

const note = (message: string) => ({ kind: "repeat", message });
const INDEX = note("`_index` in `repeat-until` is that of the item that was just read.");
const ITEM = note(
  "The `_` of `repeat-until` has a value for a switch that matches nothing, and for a processed item.",
);
const SUBSTREAM = {
  kind: "alignment",
  message: "The rest of a byte is dropped before a structure with a size.",
};
const ZLIB = {
  kind: "runtime",
  message: "zlib data that breaks off is an error: the runtime would wait for ever.",
};

const alignment = alignmentFinder(false);

const isOfficialInt = ({ type, range, operands }: Plan): boolean =>
  operands.length > 0 ? operands.every(isOfficialInt) : Boolean(range) && type.bits <= 32;

/** A user's routine takes an `int` where the official code passes one, however widely that is now computed. */
function intArguments(compiler: Scala, numbers: NumberWriter, process: Scala): [Scala, Wanted][] {
  return toArray(get(process, "args")).flatMap((ast): [Scala, Wanted][] => {
    const plan = numbers.planOf(translatorOf(compiler), ast);
    const isWidened = plan?.range && plan.type.bits > 32 && isOfficialInt(plan);
    return isWidened ? [[ast, { need: "signed", type: CHECKED_INT, place: "argument" }]] : [];
  });
}

export function repairReads(numbers: NumberWriter): void {
  repairRepeats();
  patch<[Scala, Scala, string, Scala, Scala]>(
    COMPILER,
    "createSubstreamFixedSize",
    (self, original, ...args) => {
      const [id, , io] = args;
      const member = memberOf(self, id);
      const before = member?.owner.fields[member.owner.fields.indexOf(member.field) - 1];
      const mayHoldBits =
        member?.field.pos === undefined &&
        member &&
        (alignment().missing.has(member.field) || (before && bitWidth(before.type) !== null));
      if (mayHoldBits) emit(self, repaired(SUBSTREAM, `${io}.alignToByte();`));
      return original(...args);
    },
  );
  for (const method of ["attrProcess", "attrUnprocess", "attrUnprocessPrepareBeforeSubIOHandler"])
    patch<[Scala, ...Scala[]], undefined>(COMPILER, method, (self, original, process, ...rest) => {
      const write = () => original(process, ...rest);
      if (classOf(process) === "ProcessZlib")
        return edited(self, ZLIB, write, (code) => code.replace("KaitaiStream.processZlib(", "_inflate("));
      if (classOf(process) === "ProcessCustom")
        return numbers.expecting(intArguments(self, numbers, process), write);
      const key = get(process, "key");
      // When writing, the key is first kept in a variable of the type that the compiler sees in it.
      const declared = method.endsWith("Handler") && declaredOf(call(translatorOf(self), "detectType", key));
      const type = declared ? TYPES[declared] : classOf(process) === "ProcessRotate" ? INT : LONG;
      const kept = (code: string) =>
        code.replace(/^final long (_processRotateArg) = (.*);$/, "final int $1 = (int) (long) ($2);");
      numbers.expecting([[key, { need: "signed", type, place: "argument" }]], () =>
        edited(self, CONVERSION, write, kept),
      );
    });
}

function repairRepeats(): void {
  repairMovingCount(COMPILER, "long");
  repairUntilItem(COMPILER, "_it");
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatUntilHeader",
    (self, original, ...args) => {
      const [id, , type] = args;
      const field = memberOf(self, id)?.field;
      const zero = declaredOf(type) && declaredOf(type) !== "wide" ? "0" : "null";
      const withValue = (code: string) =>
        field && mayMatchNothing(field)
          ? code.replace(
              / (\S+) _it;/,
              (_, name: string) => ` ${name} _it = ${name === "boolean" ? "false" : zero};`,
            )
          : code;
      edited(self, ITEM, () => original(...args), withValue);
    },
  );
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatUntilFooter",
    (self, original, ...args) =>
      edited(
        self,
        INDEX,
        () => original(...args),
        (code) => {
          const [, margin, condition = ""] = /^( *)i\+\+;\n *\} while \(!\((.*)\)\);$/m.exec(code) ?? [];
          if (!/\bi\b(?!\()/.test(condition.replace(/"(?:\\.|[^"\\])*"/g, ""))) return code;
          return code.replace(
            /^ *i\+\+;\n( *)\} while .*/m,
            (_, outer: string) => `${margin}if (${condition}) break;\n${margin}i++;\n${outer}} while (true);`,
          );
        },
      ),
  );
  patchTrait<[Scala, Scala, string, Scala, boolean], undefined>(
    "languages.components.EveryReadIsExpression",
    "attrBytesTypeParse",
    (self, original, id, type, io, repeat, isRaw) => {
      const isPlain = !isRaw && memberOf(self, id)?.field.type.kind !== "switch";
      if (classOf(repeat) !== "RepeatUntil" || !getOptional(type, "process") || isPlain)
        return original(id, type, io, repeat, isRaw);
      original(id, type, io, singleton("format.RepeatEos"), isRaw);
      const item = call<string>(self, "getRawIdExpr", id, repeat);
      emit(self, repaired(ITEM, `${isRaw ? "byte[] _buf" : "_it"} = ${item};`));
    },
  );
}
