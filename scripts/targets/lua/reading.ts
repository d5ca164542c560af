import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf, ownerOf, typedOf } from "../../compiler/generate/model.js";
import { withNatural } from "../../compiler/generate/numbers/signed.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import { partsOf, type Field } from "../../model/type.js";
import { mayMatchNothing } from "../../model/typing/members.js";
import { operatorOf } from "../../model/typing/typed.js";

export const COMPILER = "languages.LuaCompiler";

const note = (message: string) => ({ kind: "code", message });
const COUNT = note("A `repeat-expr` with a bit operator is computed before the loop takes 1 from it.");
const ITEMS = note("A repeated switch leaves no gaps in its array, and `repeat-until` sees its last item.");
const STREAM = note("An instance with `io` puts that stream back to its place, and not its own substream.");
const LOCALS = note(
  "Each field of a long `seq` has a block of its own, as a function may have only 200 variables.",
);
const VALID = note("A failed `valid` reports itself, whatever the type of its field.");

const out = (compiler: Scala, method: "inc" | "dec") => call(get(compiler, "out"), method);
const hasSubstream = ({ extent, type }: Field) =>
  extent !== undefined && partsOf(type).some(({ kind }) => kind === "user");

/** The official code stores an item at `_index`, in a variable `_` that only one case of a switch sees. */
function repairSwitchItems(): void {
  const isSwitch = (compiler: Scala, id: Scala) => memberOf(compiler, id)?.field.type.kind === "switch";
  const append = (compiler: Scala, id: Scala, item: string) => {
    const array = call<string>(compiler, "privateMemberName", id);
    emit(compiler, repaired(ITEMS, `${array}[#${array} + 1] = ${item}`));
  };
  const mayHaveGaps = (compiler: Scala, id: Scala) => {
    const field = memberOf(compiler, id)?.field;
    return (
      field?.type.kind === "switch" &&
      (mayMatchNothing(field) || hasSubstream(field) || field.process !== undefined)
    );
  };
  for (const method of ["handleAssignmentRepeatEos", "handleAssignmentRepeatExpr"])
    patch<[Scala, string], undefined>(COMPILER, method, (self, original, id, item) => {
      if (mayHaveGaps(self, id)) append(self, id, item);
      else original(id, item);
    });
  patch<[Scala, Scala]>(COMPILER, "getRawIdExpr", (self, original, id, repeat) => {
    const array = call<string>(self, "privateMemberName", id);
    return classOf(repeat) !== "NoRepeat" && mayHaveGaps(self, id)
      ? `${array}[#${array}]`
      : original(id, repeat);
  });
  patch<[Scala, ...unknown[]], undefined>(
    COMPILER,
    "condRepeatUntilHeader",
    (self, original, id, ...rest) => {
      if (isSwitch(self, id)) emit(self, "local _");
      original(id, ...rest);
    },
  );
  patch<[Scala, string, boolean], undefined>(
    COMPILER,
    "handleAssignmentRepeatUntil",
    (self, original, id, item, isRaw) => {
      if (!isSwitch(self, id)) return original(id, item, isRaw);
      if (!isRaw) emit(self, `_ = ${item}`);
      append(self, id, isRaw ? item : "_");
    },
  );
}

function repairVariables(): void {
  let reading: Field | undefined;
  const variablesOf = (field: Field) =>
    Number(hasSubstream(field)) +
    Number(field.process !== undefined) +
    Number(field.valid?.expr !== undefined) +
    Number(field.type.kind === "switch") +
    Number(field.repeat !== undefined);
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "attrParse", (self, original, attr, id, endian) => {
    reading = memberOf(self, id)?.field;
    const isLong =
      reading &&
      variablesOf(reading) > 0 &&
      classOf(id) !== "InstanceIdentifier" &&
      ownerOf(self).fields.reduce((sum, field) => sum + variablesOf(field), 0) > 180;
    if (!isLong) return original(attr, id, endian);
    emit(self, repaired(LOCALS, "do"));
    indented(self, () => original(attr, id, endian));
    emit(self, "end");
  });
  patch<[Scala]>(COMPILER, "useIO", (self, original, stream) => {
    if (!reading || !hasSubstream(reading)) return original(stream);
    emit(self, `local _source = ${translate(get(self, "translator"), stream)}`);
    return repaired(STREAM, "_source");
  });
}

/** A stream over a string reads nothing for a negative size, and takes a negative position for 0. */
function repairBounds(numbers: NumberWriter): void {
  patch<[Scala, ...unknown[]]>(COMPILER, "parseExpr", (self, original, type, ...rest) => {
    const write = () => original(type, ...rest);
    return classOf(type) === "BytesLimitType"
      ? withNatural(numbers, self, get(type, "size"), write)
      : write();
  });
  patch<[string, Scala], undefined>(COMPILER, "seek", (self, original, io, position) =>
    withNatural(numbers, self, position, () => original(io, position)),
  );
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatExprHeader",
    (self, original, id, io, type, count) => {
      const translator = get(self, "translator");
      let typed = typedOf(translator, count);
      while (operatorOf(typed) === "as") typed = typed.operands[0] ?? typed;
      const code = /^(?:[&|^]|<<|>>)$/.test(operatorOf(typed) ?? "") ? translate(translator, count) : "";
      if (grouped(code) === code) return original(id, io, type, count);
      emit(self, repaired(COUNT, `for i = 0, ${grouped(code)} - 1 do`));
      out(self, "inc");
    },
  );
}

function repairChecks(): void {
  const fail = (compiler: Scala, condition: string, message: string) =>
    emit(compiler, repaired(VALID, `if ${condition} then\n  error(${message})\nend`));
  patch<[Scala, Scala, Scala, ...unknown[]], undefined>(
    COMPILER,
    "attrValidateInEnum",
    (self, _, _attr, _type, value) => {
      fail(
        self,
        `type(${translate(get(self, "translator"), value)}) ~= "table"`,
        '"ValidationNotInEnumError"',
      );
    },
  );
  // The official message joins both values to a text, which Lua refuses for an enum or a boolean.
  patch<[Scala, Scala, Scala, boolean, Scala, Scala], undefined>(
    COMPILER,
    "attrValidateExpr",
    (self, original, attr, check, error, useIo, actual, expected) => {
      const translator = get(self, "translator");
      const { kind } = typedOf(translator, actual).type;
      if (classOf(error) !== "ValidationNotEqualError" || (kind !== "enum" && kind !== "bool"))
        return original(attr, check, error, useIo, actual, expected);
      const [wanted, found] = [get(expected, "value"), actual].map(
        (ast) => `${kind === "enum" ? "_enum_number" : "tostring"}(${translate(translator, ast)})`,
      );
      fail(
        self,
        `not(${translate(translator, check)})`,
        `"not equal, expected " .. ${wanted} .. ", but got " .. ${found}`,
      );
    },
  );
}

/** Repairs the statements that read fields. */
export function repairReading(numbers: NumberWriter): void {
  repairSwitchItems();
  repairVariables();
  repairBounds(numbers);
  repairChecks();
}
