import type { Operand } from "../../model/numbers/dialect.js";
import { exactly, holds } from "../../model/typing/range.js";
import { constantOf, type Typed } from "../../model/typing/typed.js";
import { call, classOf, get, set, some, toEntries, type Scala } from "../bridge/scala.js";
import { integerNode } from "../bridge/syntax.js";
import { memberOf, typedOf } from "./model.js";
import { declaredOf, widened } from "./numbers/declared.js";
import type { NumberWriter, Wanted } from "./numbers/writer.js";
import { patch, patchTrait, repaired } from "./session.js";

const note = (message: string) => ({ kind: "switch", message, isTentative: true as const });
export const ABSENT = note("A switch on a field that is absent takes its default case.");
const LABELS = note("A case is written as its number, or left out where the subject's type cannot hold it.");
export const CHAIN = note("A switch that the language cannot make on its subject is a chain of comparisons.");

/** What a language's switches can do. */
export interface SwitchStyle {
  compiler: string;
  /** The trait of the compiler that writes them. */
  trait: "SwitchOps" | "SwitchIfOps" | "GoSwitchOps";
  /** Scala.js calls the trait's method directly from the code that fetches instances, writes and checks. */
  writesOtherMethods?: true;
  /** An integer label must be a literal, and within the type of the subject. */
  needsLiterals?: true;
  /** Any label will do, but one outside the type of the subject would match the value with the same bits. */
  wrapsLabels?: true;
  /** Whether a switch on an integer must be a chain of `if`, which `SwitchIfOps` can write. */
  needsChain?(subject: Operand, labels: Typed[]): boolean;
  /**
   * Writes an `if` on whether the member that `subject` names is present. Leave it out where the official
   * switch takes its default for an absent one.
   */
  ifPresent?(compiler: Scala, subject: Typed, then: () => void, otherwise: (() => void) | undefined): void;
  /** In place of `maySwitchOnAbsent`, for a language that follows absence through value instances. */
  mayBeAbsent?: typeof maySwitchOnAbsent;
}

type Arguments = [id: Scala, on: Scala, cases: Scala, writeCase: Scala, writeDefault: Scala];

export const isDefault = (label: Scala) =>
  classOf(label) === "Name" && get<string>(get(label, "id"), "name") === "_";

/** Whether the subject of a field's switch is a member that may be absent while the field is read. */
export function maySwitchOnAbsent(
  compiler: Scala,
  id: Scala,
  { member, mayBeAbsent, expression }: Typed,
): boolean {
  if (!member || !mayBeAbsent) return false;
  const sharesCondition =
    expression.kind === "name" && memberOf(compiler, id)?.field.condition === member.field.condition;
  return !sharesCondition || member.field.type.kind === "switch";
}

/** The cases with literals for labels, and without those that no value of the subject's type equals. */
function withLiterals(translator: Scala, cases: Scala, { type }: Operand, style: SwitchStyle): Scala {
  let result = cases;
  for (const [label, body] of toEntries<Scala>(cases)) {
    const typed = isDefault(label) ? undefined : typedOf(translator, label);
    const value = typed && constantOf(typed);
    if (!typed || value === undefined) continue;
    const [isHeld, parts] = [holds(type.range, exactly(value)), [typed, ...typed.operands]];
    const isPlain = parts.length <= 2 && parts.at(-1)?.expression.kind === "int";
    if (isHeld && (isPlain || !style.needsLiterals)) continue;
    const isOther = { apply__O__O: (pair: Scala) => call(pair, "_1__O") !== label };
    result = repaired(LABELS, call(result, "filter__F1__O", isOther));
    if (isHeld) result = call(result, "updated__O__O__sci_MapOps", integerNode(value), body);
  }
  return result;
}

/** Makes a switch compare exactly, and take its default where its subject is absent. */
export function repairSwitches(numbers: NumberWriter, style: SwitchStyle): void {
  let isChain = false;
  const [hook, owner] = style.writesOtherMethods
    ? [patchTrait, `languages.components.${style.trait}`]
    : [patch, style.compiler];
  hook<Arguments, undefined>(owner, "switchCases", (self, original, id, on, all, ...writers) => {
    const translator = call(self, "translator");
    const typed = typedOf(translator, on);
    const subject = typed.type.kind === "int" ? numbers.planOf(translator, on, "stored") : undefined;
    const cases =
      subject && (style.needsLiterals ?? style.wrapsLabels)
        ? withLiterals(translator, all, subject, style)
        : all;
    const entries = toEntries<Scala>(cases);
    const labels = entries.flatMap(([label]) => (isDefault(label) ? [] : label));
    const write = (): undefined => {
      isChain = Boolean(
        subject &&
        style.needsChain?.(
          subject,
          labels.map((label) => typedOf(translator, label)),
        ),
      );
      const asLabel: Wanted = { ...(subject && !isChain && { type: subject.type }) };
      numbers.expecting(
        [[on, { need: "stored" }], ...labels.map((label): [Scala, Wanted] => [label, asLabel])],
        () => original(id, on, cases, ...writers),
      );
    };
    const { mayBeAbsent = maySwitchOnAbsent } = style;
    if (!style.ifPresent || labels.length === 0 || !mayBeAbsent(self, id, typed)) return write();
    const fallback = entries.find(([label]) => isDefault(label))?.[1];
    style.ifPresent(
      self,
      repaired(ABSENT, typed),
      write,
      fallback && (() => call(writers[1], "apply__O__O", fallback)),
    );
  });
  if (style.trait !== "SwitchIfOps") return;

  patch<[Scala], boolean>(
    style.compiler,
    "switchRequiresIfs",
    (_, original, type) => original(type) || (isChain && repaired(CHAIN, true)),
  );
  // A chain keeps its subject in a variable, whose type must hold it.
  patch<[Scala, Scala, Scala], undefined>(
    style.compiler,
    "switchIfStart",
    (self, original, id, on, official) => {
      const range = numbers.planOf(call(self, "translator"), on)?.range;
      const type = (range && widened(numbers.dialect, official, range)) ?? official;
      set(get(self, "typeProvider"), "_currentSwitchType", some(type));
      const declared = declaredOf(type);
      const wanted: Wanted = {
        need: "stored",
        place: "member",
        ...(declared && { type: numbers.dialect.types[declared] }),
      };
      numbers.expecting([[on, wanted]], () => original(id, on, type));
    },
  );
}
