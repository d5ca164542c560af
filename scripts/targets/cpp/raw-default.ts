import { casesOf, isDataType } from "../../compiler/bridge/data-types.js";
import {
  call,
  classOf,
  create,
  get,
  singleton,
  toArray,
  toEntries,
  toList,
  unwrap,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { memberOf } from "../../compiler/generate/model.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { hasRawDefault } from "../../model/typing/members.js";
import { isAny } from "./any.js";
import { COMPILER, idOf, write } from "./classes.js";

const note = (message: string) => ({ kind: "switch", message });
const DECLARED = note("The member that holds the bytes of a switch's default case is declared.");
const ITEM = note(
  "A repeated switch has a null item for its default case, so that the others keep their indexes.",
);
const FLAG = note("`_is_null__raw_x()` tells a switch that `if` skips from one that takes its default case.");

const rawOf = (id: Scala) => create("format.RawIdentifier", id);
const defaultOf = (type: Scala) =>
  isDataType(type, "SwitchType") ? casesOf(type).find((each) => isDataType(each, "BytesType")) : undefined;

/** The compiler declares `m__raw_x` only beside a sized user type. */
function declareRaw(): void {
  patchTrait<[Scala, Scala, Scala], Scala>(
    "languages.components.ExtraAttrs",
    "extraAttrsForAttribute",
    (_, original, id, type, condition) => {
      const [extra, bytes] = [original(id, type, condition), defaultOf(type)];
      if (!bytes) return extra;
      const declared = new Set(toArray(extra).map((each) => idOf(get(each, "id"))));
      const needed = unwrap(call(bytes, "process")) ? [rawOf(id), rawOf(rawOf(id))] : [rawOf(id)];
      const [none, doc] = [singleton("$s_None"), get(singleton("format.DocSpec"), "EMPTY")];
      const added = needed
        .filter((raw) => !declared.has(idOf(raw)))
        .map((raw) =>
          repaired(DECLARED, create("format.AttrSpec", toList([]), raw, bytes, condition, none, doc)),
        );
      return toList([...toArray(extra), ...added]);
    },
  );
}

/** Only a pointer can be null, so a repeated switch of other items needs `ksy_any` for its default case. */
function boxRepeated(): void {
  const repeated = new WeakSet<Scala>();
  const visit = (spec: Scala) => {
    for (const member of [
      ...toArray(get(spec, "seq")),
      ...toEntries<Scala>(get(spec, "instances")).map(([, each]) => each),
    ]) {
      const type = call(member, "dataType");
      if (defaultOf(type) && isDataType(call(member, "dataTypeComposite"), "ArrayType"))
        repeated.add(get(type, "cases"));
    }
    for (const [, inner] of toEntries(get(spec, "types"))) visit(inner);
  };
  patch<[string], undefined>(COMPILER, "fileHeader", (self, original, name) => {
    for (const [, spec] of toEntries(get(get(self, "typeProvider"), "classSpecs"))) visit(spec);
    original(name);
  });
  patch<[Scala], Scala>(`${COMPILER}$`, "combineSwitchType", (_, original, type) => {
    const stored = original(type);
    return repeated.has(get(type, "cases")) && !isDataType(stored, "StructType")
      ? singleton("datatype.DataType$AnyType")
      : stored;
  });
}

/** A sized switch that matches no case keeps its bytes in `_raw_x`, and the compiler leaves it at that. */
export function repairRawDefault(): void {
  declareRaw();
  boxRepeated();
  let switched: Scala | undefined;
  const hasFlag = (compiler: Scala, id: Scala) => {
    const field = memberOf(compiler, id)?.field;
    return field && hasRawDefault(field) && field.condition !== undefined && !field.repeat;
  };
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "attrParse", (self, original, attribute, id, endian) => {
    if (hasFlag(self, id)) write(self, repaired(FLAG, `n_${idOf(rawOf(id))} = true;`));
    original(attribute, id, endian);
  });
  patch<[Scala, Scala, string, Scala, boolean, Scala, Scala], undefined>(
    COMPILER,
    "attrParse2",
    (self, original, id, type, io, repeat, isRaw, ...rest) => {
      if (isDataType(type, "SwitchType")) {
        switched = type;
        if (hasFlag(self, id)) write(self, `n_${idOf(rawOf(id))} = false;`);
      }
      const isDefault = classOf(id) === "RawIdentifier" && unwrap(rest[1]) !== undefined;
      original(id, type, io, repeat, isRaw || isDefault, ...rest);
      if (!isDefault || !switched) return;
      const [own, kind] = [get(id, "innerId"), classOf(repeat)];
      const assign = (code: string) =>
        call(self, `handleAssignment${kind === "NoRepeat" ? "Simple" : kind}`, own, code, false);
      if (isAny(switched)) {
        if (kind === "NoRepeat") call(self, "condIfSetNonNull", own);
        assign(call<string>(self, "getRawIdExpr", id, repeat));
      } else if (kind !== "NoRepeat") assign(repaired(ITEM, call<string>(self, "nullPtr")));
    },
  );
}
