import { call, classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { node, parseSyntax } from "../../compiler/bridge/syntax.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { COMPILER } from "./classes.js";
import { stored } from "./expressions.js";
import { heldOfType, isCopy, typeName } from "./held.js";
import { BORROWING, convert, copied, direct, type Value } from "./values.js";

const IN_ENUM = { kind: "validation", message: "`valid: in-enum` is checked." };

/** The item of a field that has just been read. */
function itemOf(compiler: Scala, field: Scala): Value {
  const [translator, name] = [get(compiler, "translator"), node("InternalName", call(field, "id"))];
  const isRepeated = classOf(get(call(field, "cond"), "repeat")) !== "NoRepeat";
  return stored(
    translator,
    typedOf(translator, isRepeated ? node("Subscript", name, parseSyntax("_index")) : name),
  );
}

function checkInEnum(compiler: Scala, field: Scala): void {
  const item = itemOf(compiler, field);
  const path = node("Str", `/${toArray<string>(call(field, "path")).join("/")}`);
  const error = `kind: ValidationKind::NotInEnum, src_path: ${translate(get(compiler, "translator"), path)}.to_string()`;
  emit(compiler, repaired(IN_ENUM, `if matches!(${direct(item)}, ${typeName(item.held)}::Unknown(_)) {`));
  emit(compiler, `    return Err(KError::ValidationFailed(ValidationFailedError { ${error} }));\n}`);
}

/** What `_` is in `valid`. As in `repeat-until`, it is a reference unless it is a number or a truth value. */
function validated(compiler: Scala, field: Scala): string {
  const [item, held] = [itemOf(compiler, field), heldOfType(call(field, "dataType"))];
  if (isCopy(held)) return convert(item, held).code;
  const code =
    item.option && held.kind === "switch" ? `${item.option}.clone().ok_or(KError::CastError)?` : copied(item);
  return repaired(BORROWING, `&${code}`);
}

export function repairValidation(): void {
  let field: Scala | undefined;
  patchTrait<[Scala, Scala, boolean], undefined>(
    "languages.components.ValidateOps",
    "attrValidate",
    (self, original, ...args) => {
      [field] = args;
      if (classOf(args[1]) === "ValidationInEnum") checkInEnum(self, field);
      else original(...args);
      field = undefined;
    },
  );
  patch<[Scala, string, string], undefined>(
    COMPILER,
    "handleAssignmentTempVar",
    (self, original, type, name, code) =>
      field ? original(type, "_tmpa", validated(self, field)) : original(type, name, code),
  );
}
