import { call, classOf, create, get, set, singleton, some, type Scala } from "../../compiler/bridge/scala.js";
import { node } from "../../compiler/bridge/syntax.js";
import { memberOf, ownerOf, typedOf } from "../../compiler/generate/model.js";
import { toDataType } from "../../compiler/generate/numbers/declared.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { repairSwitches } from "../../compiler/generate/switches.js";
import { usesItem } from "../../compiler/generate/until-item.js";
import type { Declared } from "../../model/numbers/dialect.js";
import { COMPILER, TRANSLATOR } from "./code.js";
import { ifPresent } from "./presence.js";

const UNDECIDED = {
  kind: "switch",
  message: "A file that matches no case of a computed byte order is refused.",
};
const UNTIL = { kind: "switch", message: "`repeat-until` sees the item that a switch has read." };

/** Nim's switches are chains of `if` on the variable `on`. */
export function repairNimSwitches(numbers: NumberWriter): void {
  let isNumber = false;
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "switchIfStart", (self, original, id, on, type) => {
    const translator = call(self, "translator");
    const plan =
      typedOf(translator, on).type.kind === "bool" ? undefined : numbers.planOf(translator, on, "stored");
    isNumber = plan !== undefined;
    if (!plan) return original(id, on, type);
    // The variable has the type of its value.
    const [declared] =
      Object.entries(numbers.dialect.types).find(([name, each]) => name !== "bits" && each === plan.type) ??
      [];
    set(get(self, "typeProvider"), "_currentSwitchType", some(toDataType(declared as Declared)));
    numbers.expecting([[on, { plan }]], () => original(id, on, type));
  });
  patch<[string]>(TRANSLATOR, "doLocalName", (_, original, name) => (name === "_on" ? "on" : original(name)));
  for (const [method, keyword] of [
    ["switchIfCaseFirstStart", "if"],
    ["switchIfCaseStart", "elif"],
  ] as const)
    patch<[Scala], undefined>(COMPILER, method, (self, original, label) => {
      if (!isNumber) return original(label);
      const test = node(
        "Compare",
        node("Name", create("exprlang.Ast$identifier", "_on")),
        singleton("exprlang.Ast$cmpop$Eq"),
        label,
      );
      emit(self, `${keyword} ${translate(call(self, "translator"), test)}:`);
      call(get(self, "out"), "inc");
    });

  patch<[Scala, ...Scala[]], undefined>(COMPILER, "switchCasesUsingIf", (self, original, id, ...rest) => {
    const cases = memberOf(self, id) ? undefined : ownerOf(self).endianSwitch?.cases;
    original(id, ...rest);
    if (!cases || cases.some(({ value }) => value === "_")) return;
    // Scala.js has inlined `switchIfEnd`, so the chain's block is entered again.
    indented(self, () =>
      emit(
        self,
        repaired(UNDECIDED, 'else:\n  raise newException(KaitaiError, "the byte order is undecided")'),
      ),
    );
  });

  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatUntilFooter",
    (self, original, id, ...rest) => {
      if (classOf(rest[1]) === "SwitchType" && usesItem(rest[2]))
        emit(self, repaired(UNTIL, `let it {.used.} = ${call<string>(self, "privateMemberName", id)}[^1]`));
      original(id, ...rest);
    },
  );
  repairSwitches(numbers, { compiler: COMPILER, trait: "SwitchIfOps", needsChain: () => true, ifPresent });
}
