import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf, typerOf } from "../../compiler/generate/model.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { usesItem } from "../../compiler/generate/until-item.js";
import { expressionsOf } from "../../model/scope.js";
import type { Field } from "../../model/type.js";
import type { Typer } from "../../model/typing/typer.js";
import { COMPILER } from "./classes.js";
import { idText, selfName } from "./file.js";
import { noteNamesake } from "./members.js";

const note = (message: string) => ({ kind: "code", message });
const SWITCH_CASE = note(
  "A string, a bit field or processed bytes in a switch are wrapped in the switch's enum.",
);
const OWN_ITEMS = note("An item is read before its array is borrowed, since its size depends on that array.");
const DEBUG = note("Repeated structures are read as they are without `ks-debug`.");
const UNTIL = note("`repeat-until` sees the item of a switch.");

const wordsIn = (texts: string[]) => new Set(texts.join(" ").match(/\w+/g));
const usedByInstances = new WeakMap<Typer, Set<string>>();

/** Whether reading an item may look at its array, by itself or through an instance. */
function mayReadArray(field: Field, code: string): boolean {
  if (wordsIn([field.extent?.size ?? "", field.process ?? ""]).has(field.id)) return true;
  if (!/self(?:_rc)?\.|\b_r\.|_prc\./.test(code)) return false;
  const typer = typerOf();
  const words =
    usedByInstances.get(typer) ??
    wordsIn(
      [...typer.definitions.types.values()].flatMap(({ instances }) => instances.flatMap(expressionsOf)),
    );
  usedByInstances.set(typer, words);
  return words.has(field.id) && /\w\(\)\?/.test(code.replace(/\bread_\w+\(\)/g, ""));
}

/** The switch that an identifier names, which its raw bytes are not. */
function switchAt(compiler: Scala, id: Scala): Field | undefined {
  const field = classOf(id) === "RawIdentifier" ? undefined : memberOf(compiler, id)?.field;
  return field?.type.kind === "switch" && field.value === undefined ? field : undefined;
}

const asVariant = (code: string) =>
  /^(?:t|_t_[\w!]+)$|\.into\(\)(?: \})?$/.test(code) ? code : repaired(SWITCH_CASE, `(${code}).into()`);

function push(compiler: Scala, id: Scala, code: string, write: (item: string) => void): undefined {
  const [field, item] = [memberOf(compiler, id)?.field, switchAt(compiler, id) ? asVariant(code) : code];
  if (!field || !mayReadArray(field, code)) return void write(item);
  emit(compiler, repaired(OWN_ITEMS, `let t = ${item};`));
  write("t");
}

export function repairAssignments(): void {
  // Rust has no separate step that reads a structure, so there is nothing to try.
  patch<[Scala, Scala], undefined>(COMPILER, "tryFinally", (_, _original, _read, store) => {
    call(repaired(DEBUG, store), "apply__O");
  });
  patch<[Scala, string], undefined>(COMPILER, "handleAssignmentSimple", (self, _, id, code) => {
    noteNamesake(memberOf(self, id)?.field.id ?? "");
    const value = switchAt(self, id) ? `Some(${asVariant(code)})` : code;
    call(get(self, "out"), "puts__T__V", `*${selfName()}.${idText(id)}.borrow_mut() = ${value};`);
  });
  patch<[Scala, string], undefined>(COMPILER, "handleAssignmentRepeatEos", (self, original, id, code) =>
    push(self, id, code, (item) => original(id, item)),
  );
  patch<[Scala, string, boolean], undefined>(
    COMPILER,
    "handleAssignmentRepeatUntil",
    (self, original, id, code, isRaw) => {
      // The variable of the item would end with its case.
      if (memberOf(self, id)?.field.type.kind === "switch") call(self, "handleAssignmentRepeatEos", id, code);
      else push(self, id, code, (item) => original(id, item, isRaw));
    },
  );
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatUntilFooter",
    (self, original, id, ...rest) => {
      if (switchAt(self, id) && usesItem(rest[2])) {
        const items = `_t_${idText(id)}`;
        emit(self, repaired(UNTIL, `let ${items} = ${selfName()}.${idText(id)}.borrow();`));
        emit(self, `let _tmpa = ${items}.last().ok_or(KError::EmptyIterator)?;`);
      }
      original(id, ...rest);
    },
  );
}
