import { call, get, singleton, toEntries, type Scala } from "../../compiler/bridge/scala.js";
import { node } from "../../compiler/bridge/syntax.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { isDefault, repairSwitches } from "../../compiler/generate/switches.js";
import { constantOf, type Typed } from "../../model/typing/typed.js";
import { COMPILER } from "./classes.js";
import { numbers, stored } from "./expressions.js";
import { mindsAbsence, presenceOf } from "./presence.js";
import { INDEX, LITERAL } from "./types.js";

const CHAIN = {
  kind: "switch",
  message: "A switch that Rust cannot make on its subject is a chain of comparisons.",
};

/** A variable can borrow a member of this structure, its parent or its root, and not what lies behind one. */
const BORROWABLE = /^\*(?:self|self_rc|_r|_prc\.as_ref\(\)\.unwrap\(\))\.[\w!]+\(\)\??$/;

/** Whether the official `match`, or its chain over a borrowed subject, compiles and is right. */
function isOfficial(translator: Scala, on: Scala, labels: Typed[]): boolean {
  const subject = typedOf(translator, on);
  if (labels.some((label) => mindsAbsence(subject, label)) && presenceOf(translator, subject)) return false;
  const { code, form } = stored(translator, subject);
  if (subject.type.kind === "enum")
    return form !== "pointer" && labels.every(({ expression }) => expression.kind === "enum");
  if (subject.type.kind !== "int")
    return (
      BORROWABLE.test(code) &&
      labels.every(({ expression: { kind } }) => ["string", "bool", "list"].includes(kind))
    );
  const { type } = numbers.planOf(translator, on, "stored") ?? {};
  const isSmall = (value: bigint) => value >= 0n && value < 128n;
  const isLoose = type === INDEX || type === LITERAL;
  return [...labels, ...(type === LITERAL ? [subject] : [])]
    .map(constantOf)
    .every((value) => value !== undefined && (!isLoose || isSmall(value)));
}

export function repairSwitching(): void {
  /** The subject of the chain of comparisons that is being written. */
  let chained: Scala | undefined;
  patch<[Scala, Scala, Scala, ...unknown[]], undefined>(
    COMPILER,
    "switchCases",
    (self, original, id, on, cases, ...writers) => {
      const translator = get(self, "translator");
      const labels = toEntries<Scala>(cases).flatMap(([label]) =>
        isDefault(label) ? [] : typedOf(translator, label),
      );
      chained = labels.length === 0 || isOfficial(translator, on, labels) ? undefined : repaired(CHAIN, on);
      original(id, on, cases, ...writers);
      chained = undefined;
    },
  );
  patch<[Scala], boolean>(
    COMPILER,
    "switchRequiresIfs",
    (_, original, type) => chained !== undefined || original(type),
  );
  const open = (compiler: Scala, line: string) => {
    emit(compiler, line);
    call(get(compiler, "out"), "inc");
  };
  patch<unknown[], undefined>(COMPILER, "switchIfStart", (self, original, ...args) =>
    chained ? void open(self, "{") : original(...args),
  );
  for (const [method, keyword] of [
    ["switchIfCaseFirstStart", "if"],
    ["switchIfCaseStart", "else if"],
  ] as const)
    patch<[Scala], undefined>(COMPILER, method, (self, original, label) => {
      if (!chained) return original(label);
      const test = node("Compare", chained, singleton("exprlang.Ast$cmpop$Eq"), label);
      open(self, `${keyword} ${translate(get(self, "translator"), test)} {`);
    });
  repairSwitches(numbers, { compiler: COMPILER, trait: "SwitchOps", needsLiterals: true });
}
