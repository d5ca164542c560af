import { isDataType } from "../describe-type.js";
import { call, classOf, create, get, singleton, toArray, toEntries, toList, type Scala } from "../scala.js";
import { expect, mendConversions } from "./conversions.js";
import { mend, mendTrait, repaired, repairedTarget } from "./session.js";
import { argumentsOf, builtInOf, classSpecOf, isDefault, typeOf } from "./typing.js";

const RAW = {
  kind: "code",
  message: "The member that holds the bytes of a switch's default case is declared.",
};

export function mendCpp(): void {
  // An item of an array is a `unique_ptr`, and a param wants the pointer.
  mendConversions("translators.CppTranslator", {
    plan: () => undefined,
    convert: () => (code) => `${code}.get()`,
  });
  mend<[Scala, ...unknown[]]>("languages.CppCompiler", "parseExpr", (self, original, type, ...rest) => {
    const translator = get(self, "translator");
    for (const [argument] of repairedTarget()?.compiler.cpp11 ? argumentsOf(type) : [])
      if (isOwnedItem(translator, argument)) expect(translator, argument, "pointer");
    return original(type, ...rest);
  });

  // The compiler stores a default case in `m__raw_x`, which it declares only beside a sized user type.
  mendTrait<[Scala, Scala, Scala], Scala>(
    "languages.components.ExtraAttrs",
    "extraAttrsForAttribute",
    (self, original, id, type, condition) => {
      const extra = original(id, type, condition);
      if (classOf(self) !== "CppCompiler" || !isDataType(type, "SwitchType") || toArray(extra).length > 0)
        return extra;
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
