import { repaired } from "../../compiler/generate/session.js";
import type { Format } from "../../model/format.js";
import { fold, naming } from "./naming.js";

const HIDDEN = {
  kind: "enum",
  message: "`read` finds a routine that an enum's member of the same name would hide.",
};

const RUNTIME = "kaitai_struct_nim_runtime";
/** The routines that generated code calls and that are not in `system`. */
const MODULES = new Map([
  ...["alignToByte", "encode", "newKaitaiStream"].map((name) => [name, RUNTIME] as const),
  ["intToStr", "strutils"],
  ["mapIt", "sequtils"],
  ["reversed", "unicode"],
]);

const READ_BODY = /^ {2}template this: untyped = result\n[^]*?(?=^proc \S+\((?:_|this): )/gm;
/** A comment or a string, or else the name in a call without a receiver, or of a routine that is written as a word. */
const CALLS =
  /##\[[^]*?\]##|"(?:\\.|[^"\\\n])*"|(?<![\w.\0])([a-z]\w*(?=\()|(?:and|div|inc|mod|not|or|shl|shr|xor)(?= ))/g;

/**
 * A generic procedure, as `read` is, looks for overloads only where the nearest thing of a name is a routine.
 * An operator cannot be called through its module, so `system`'s routines get a nearer overload.
 */
export function withRoutinesInView(text: string, formats: Format[]): string {
  const members = formats.flatMap(({ enums }) => enums).flatMap((each) => each.members);
  const names = new Set(members.map(({ id }) => fold(id)));
  return text.replace(READ_BODY, (body) => {
    const overloads = new Set<string>();
    const qualified = body.replace(CALLS, (match, name?: string) => {
      if (!name || !names.has(fold(name)) || naming.shadowing?.enumMember?.has(name)) return match;
      const module = repaired(HIDDEN, MODULES.get(name));
      if (!module)
        overloads.add(`  proc \`${name}\`() {.used.} = discard # an enum's member would hide it\n`);
      return module ? `${module}.${name}` : name;
    });
    return [...overloads, qualified].join("");
  });
}
