// The enum that holds the value of a switch, and its accessors.
import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, toEntries, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf, typerOf } from "../../compiler/generate/model.js";
import { edited } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { COMPILER } from "./classes.js";
import { idText, isOwnModule } from "./file.js";
import { heldOfType, isNumberSwitch, number } from "./held.js";
import { accessorType, USIZE } from "./types.js";
import { convert, matched, place } from "./values.js";

const note = (message: string) => ({ kind: "code", message });
const REPEATED = note("The enum of a repeated switch instance is declared.");
const VARIANTS = note("The enum of a switch has only the variants and methods that can compile.");
const ACCESSOR = {
  kind: "widening",
  message: "A switch between numbers gives a type that holds them all, where `usize` does not.",
};

export function repairSwitchEnums(): void {
  patch<[Scala], undefined>(COMPILER, "instanceDeclHeader", (self, original, name) => {
    for (const [id, instance] of toEntries<Scala>(
      get(get(get(self, "typeProvider"), "nowClass"), "instances"),
    )) {
      const [item, whole] = [call(instance, "dataType"), call(instance, "dataTypeComposite")];
      if (classOf(instance) === "ParseInstanceSpec" && isDataType(item, "SwitchType") && item !== whole)
        call(self, "switchTypeEnum", id, repaired(REPEATED, item));
    }
    original(name);
  });

  let hasU8 = false;
  patch<[Scala, Scala]>(COMPILER, "switchVariantName", (_, original, id, type) =>
    hasU8 && isDataType(type, "BitsType") ? repaired(VARIANTS, "U8") : original(id, type),
  );
  patch<[Scala, Scala], undefined>(COMPILER, "switchTypeEnum", (self, original, id, type) => {
    const held = heldOfType(type);
    const variants = held.kind === "switch" ? held.variants : [];
    hasU8 = variants.some(({ name }) => name === "U8");
    const isForeign = variants.every((each) => each.held.kind === "user" && !isOwnModule(each.held.module));
    if (!isForeign) return original(id, type);
    // The methods that forward to the only case read its fields, which another module keeps private.
    edited(
      self,
      VARIANTS,
      () => original(id, type),
      (code) => code.replace(/\nimpl [\w!]+ \{\n[^]*/, ""),
    );
  });

  patch<[Scala, Scala, boolean], undefined>(
    COMPILER,
    "attributeReader",
    (self, original, id, type, isNullable) => {
      const [held, write] = [heldOfType(type), () => original(id, type, isNullable)];
      const member = isNumberSwitch(held) ? memberOf(self, id) : undefined;
      const wanted = member ? accessorType(typerOf().ofMember(member)) : USIZE;
      if (wanted === USIZE) return write();
      const unwrapped = `self.${idText(id)}.borrow().as_ref().unwrap()`;
      const value = matched(
        place(`*${unwrapped}`, held),
        (variant) => convert(variant, number(wanted)).code,
      ).slice(1, -1);
      edited(self, ACCESSOR, write, (code) =>
        code.replace("-> usize", `-> ${wanted.name}`).replace(`${unwrapped}.into()`, value),
      );
    },
  );
}
