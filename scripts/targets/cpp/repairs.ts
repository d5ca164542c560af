import { repairTexts } from "../../compiler/generate/text.js";
import { repairTypeNames } from "../../compiler/generate/type-names.js";
import { limits } from "./limits.js";
import { isDataType } from "../../compiler/bridge/data-types.js";
import {
  call,
  classOf,
  create,
  get,
  singleton,
  toArray,
  toEntries,
  toList,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { expect, repairConversions } from "../../compiler/generate/conversions.js";
import { patch, patchTrait, repaired, currentJob, type Repairs } from "../../compiler/generate/session.js";
import { argumentsOf, builtInOf, classSpecOf, isDefault, typeOf } from "../../compiler/generate/typing.js";

const RAW = {
  kind: "code",
  message: "The member that holds the bytes of a switch's default case is declared.",
};

function install(): void {
  repairTexts("languages.CppCompiler");
  repairTypeNames();
  // An item of an array is a `unique_ptr`, and a param wants the pointer.
  repairConversions("translators.CppTranslator", {
    plan: () => undefined,
    convert: () => (code) => `${code}.get()`,
  });
  patch<[Scala, ...unknown[]]>("languages.CppCompiler", "parseExpr", (self, original, type, ...rest) => {
    const translator = get(self, "translator");
    for (const [argument] of currentJob().target.compiler.cpp11 ? argumentsOf(type) : [])
      if (isOwnedItem(translator, argument)) expect(translator, argument, "pointer");
    return original(type, ...rest);
  });

  // The compiler stores a default case in `m__raw_x`, which it declares only beside a sized user type.
  patchTrait<[Scala, Scala, Scala], Scala>(
    "languages.components.ExtraAttrs",
    "extraAttrsForAttribute",
    (_, original, id, type, condition) => {
      const extra = original(id, type, condition);
      if (!isDataType(type, "SwitchType") || toArray(extra).length > 0) return extra;
      const bytes = toEntries<Scala>(get(type, "cases")).find(
        ([label, result]) => isDefault(label) && isDataType(result, "BytesType"),
      );
      if (!bytes) return extra;
      const raw = create("format.RawIdentifier", id);
      const [none, doc] = [singleton("$s_None"), get(singleton("format.DocSpec"), "EMPTY")];
      return repaired(
        RAW,
        toList([create("format.AttrSpec", toList([]), raw, bytes[1], condition, none, doc)]),
      );
    },
  );
}

function isOwnedItem(translator: Scala, ast: Scala): boolean {
  const isItem =
    classOf(ast) === "Subscript" || /^array\.(first|last)$/.test(builtInOf(translator, ast) ?? "");
  const type = typeOf(translator, ast);
  return isItem && classSpecOf(type) !== undefined && call<boolean>(type, "isOwningInExpr");
}

export const repairs: Repairs = { install, limits };
