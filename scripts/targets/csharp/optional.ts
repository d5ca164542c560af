import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, get, type Scala } from "../../compiler/bridge/scala.js";
import { ABSENCE, isOptional, passesOnAbsence } from "../../compiler/generate/absence.js";
import { memberOf, toValueType, typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import type { Member } from "../../model/typing/definitions.js";
import { hasRawDefault, mayMatchNothing } from "../../model/typing/members.js";
import { COMPILER, nameOf } from "./classes.js";

const isValueType = (type: Scala) => ["int", "float", "bool", "enum"].includes(toValueType(type).kind);

/** Lets every member that may be absent be null. The compiler does so only for a number or a bool with an `if`. */
export function repairOptionals(): void {
  patch<[Scala, Scala, boolean]>(
    `${COMPILER}$`,
    "kaitaiType2NativeTypeNullable",
    (_, original, imports, type, isNullable) => {
      const name = original(imports, type, isNullable);
      return isNullable && isValueType(type) && !name.endsWith("?") ? repaired(ABSENCE, `${name}?`) : name;
    },
  );
  const widened = (self: Scala, id: Scala, type: Scala, isNullable: boolean) =>
    isNullable || (isValueType(type) && passesOnAbsence(memberOf(self, id)) && repaired(ABSENCE, true));
  patch<[Scala, Scala, boolean], undefined>(
    COMPILER,
    "instanceDeclaration",
    (self, original, id, type, isNullable) => original(id, type, widened(self, id, type, isNullable)),
  );
  patch<[string, Scala, Scala, boolean], undefined>(
    COMPILER,
    "instanceHeader__T",
    (self, original, owner, id, type, isNullable) =>
      original(owner, id, type, widened(self, id, type, isNullable)),
  );
  patch<[Scala, Scala, Scala], undefined>(
    COMPILER,
    "instanceCalculate",
    (self, original, id, type, value) => {
      if (!isValueType(type) || !passesOnAbsence(memberOf(self, id))) return original(id, type, value);
      const code = `(${nameOf(type)}?) (${translate(get(self, "translator"), value)})`;
      call(self, "handleAssignmentSimple", id, repaired(ABSENCE, code));
    },
  );
  repairVariables();
}

/** The variables that the compiler keeps a member in. */
function repairVariables(): void {
  let reading: Member | undefined;
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "attrParse", (self, original, attribute, id, endian) => {
    reading = memberOf(self, id);
    original(attribute, id, endian);
  });
  patch<[Scala, string, string], undefined>(
    COMPILER,
    "handleAssignmentTempVar",
    (_, original, type, name, code) => {
      const isLifted = isOptional(reading) && !reading?.field.repeat && isValueType(type);
      original(type, name, isLifted ? repaired(ABSENCE, `${code}.Value`) : code);
    },
  );
  // C# refuses to read a variable that a switch may not have set.
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatUntilHeader",
    (self, original, id, io, type, until) => {
      original(id, io, type, until);
      if (reading && mayMatchNothing(reading.field) && !hasRawDefault(reading.field))
        emit(self, repaired(ABSENCE, `M_ = default(${nameOf(type)});`));
    },
  );
  let mayBeNull = false;
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "switchIfStart", (self, original, id, on, type) => {
    const translator = get(self, "translator");
    const isAbsent = isOptional(typedOf(translator, on).member);
    mayBeNull = isAbsent && isDataType(type, "BytesType");
    if (!isDataType(type, "IntType") && !(isAbsent && isValueType(type))) return original(id, on, type);
    const name = nameOf(type) + (isAbsent ? repaired(ABSENCE, "?") : "");
    call(self, "blockScopeHeader");
    emit(self, `${name} on = (${name}) (${translate(translator, on)});`);
  });
  patch<[Scala]>(COMPILER, "switchCmpExpr", (_, original, label) =>
    mayBeNull ? repaired(ABSENCE, `on != null && ${original(label)}`) : original(label),
  );
}
