import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, getOptional, singleton, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf } from "../../compiler/generate/model.js";
import { edited, emit } from "../../compiler/generate/output.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { expressionsOf } from "../../model/scope.js";
import { COMPILER, nativeType, READS } from "./code.js";

const note = (message: string) => ({ kind: "repeat", message });
const INDEX = note("`_index` counts from 0 in a field with `repeat-until`.");
const STREAM = note("`repeat: eos` ends with the stream that it reads.");
const ITEM = note("The `_` of `repeat-until` is declared once for a switch or a processed item.");

const isSwitch = (compiler: Scala, id: Scala) => memberOf(compiler, id)?.field.type.kind === "switch";

export function repairRepeats(): void {
  patch<[Scala, string, Scala], undefined>(COMPILER, "condRepeatEosHeader", (self, original, id, io, type) =>
    edited(
      self,
      STREAM,
      () => original(id, io, type),
      (code) => code.replace("this._io.EOF", `${io}.EOF`),
    ),
  );
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatUntilHeader",
    (self, original, ...args) => {
      const [id, , type] = args;
      const field = memberOf(self, id)?.field;
      // `valid` and `contents` reach their item by its index.
      const hasIndex =
        field &&
        (field.valid ?? field.contents ?? expressionsOf(field).some((text) => /\b_index\b/.test(text)));
      if (isDataType(type, "SwitchType")) {
        call(self, "blockScopeHeader");
        emit(self, repaired(ITEM, `var _it ${nativeType(type)}`));
      }
      edited(
        self,
        INDEX,
        () => original(...args),
        (code) => (hasIndex ? code.replace("i := 1", "i := 0") : code),
      );
    },
  );
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatUntilFooter",
    (self, original, ...args) => {
      original(...args);
      if (isDataType(args[2], "SwitchType")) call(self, "blockScopeFooter");
    },
  );
  patch<[Scala, Scala, boolean], undefined>(
    COMPILER,
    "handleAssignmentRepeatUntil",
    (self, original, ...args) =>
      edited(
        self,
        ITEM,
        () => original(...args),
        (code) => (isSwitch(self, args[0]) ? code.replace(/^_it :=/, "_it =") : code),
      ),
  );
  patchTrait<[Scala, Scala, string, Scala, boolean], undefined>(
    READS,
    "attrBytesTypeParse",
    (self, original, id, type, io, repeat, isRaw) => {
      if (classOf(repeat) !== "RepeatUntil" || !getOptional(type, "process"))
        return original(id, type, io, repeat, isRaw);
      original(id, type, io, singleton("format.RepeatEos"), isRaw);
      const item = call<string>(self, "getRawIdExpr", id, repeat);
      const code = isRaw ? `_buf := ${item}` : `_it ${isSwitch(self, id) ? "=" : ":="} ${item}\n_ = _it`;
      emit(self, repaired(ITEM, code));
    },
  );
}
