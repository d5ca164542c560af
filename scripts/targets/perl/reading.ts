import { call, get, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf, ownerOf, typedOf, typerOf } from "../../compiler/generate/model.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired, rewrite } from "../../compiler/generate/session.js";
import { partsOf, type Field } from "../../model/type.js";
import { holds, unsigned } from "../../model/typing/range.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { codeOf, COMPILER } from "./features.js";

const note = (message: string) => ({ kind: "code", message });
const INDEX = note("A loop whose body uses `_index` counts its iterations.");
const CACHE = note("An instance keeps its first value, even where Perl takes that value for false.");
const ROOT = note("`_root` is passed on without a call of its `to-string`.");
const POSITION = note("A position that is out of range is an error, where the runtime would stay in place.");

const UNTIL_END = /^( +)while \((!.*->is_eof\(\))\) \{\n((?:\1 .*\n)*)/gm;
const UNTIL_TRUE = /^( +)do \{\n((?:\1 .*\n)*)(\1\} until .*)/gm;
/** The methods whose results change while a stream or an array is being read. */
const UNSTEADY = /\.\s*(?:pos|eof|size|last|min|max)\b/;

const usesIndex = (code: string) => /(?<!\\)\$i\b/.test(code);

/** The compiler declares `$i` only for `repeat: expr`. */
export function withIndexes(text: string): string {
  if (!usesIndex(text)) return text;
  const counted = rewrite(INDEX, text, UNTIL_END, (loop, indent, condition, body) =>
    usesIndex(body) ? `${indent}for (my $i = 0; ${condition}; $i++) {\n${body}` : loop,
  );
  return rewrite(INDEX, counted, UNTIL_TRUE, (loop, indent, body, end) =>
    usesIndex(loop) ? `${indent}my $i = 0;\n${indent}do {\n${body}${indent}    $i++;\n${end}` : loop,
  );
}

/** Whether it matters that an instance is computed again for as long as it is 0 or empty. */
function needsExactCache({ value, pos, condition, extent, type }: Field): boolean {
  const texts = [value, pos, condition, extent?.size, type.kind === "switch" ? type.on : undefined];
  // Perl asks a structure's `to-string` whether it is true.
  const hasText = partsOf(type).some(
    (part) => "path" in part && typerOf().definitions.types.get(part.path)?.toStringExpression !== undefined,
  );
  return (value ?? pos) === undefined || hasText || texts.some((text) => UNSTEADY.test(text ?? ""));
}

/** Repairs the statements that read and keep members. */
export function repairReading(): void {
  patch<[Scala, Scala], undefined>(COMPILER, "instanceCheckCacheAndReturn", (self, original, id, type) => {
    const field = memberOf(self, id)?.field;
    if (!field || !needsExactCache(field)) return original(id, type);
    const member = call<string>(self, "privateMemberName", id);
    emit(self, repaired(CACHE, `return ${member} if (defined ${member});`));
  });
  patch<[Scala, string], undefined>(COMPILER, "handleAssignmentSimple", (self, original, id, code) => {
    const asksText = code === "$_root || $self" && ownerOf(self).toStringExpression !== undefined;
    original(id, asksText ? repaired(ROOT, "$_root // $self") : code);
  });
  patch<[string, Scala], undefined>(COMPILER, "seek", (self, original, io, position) => {
    const range = rangeIn(typedOf(get(self, "translator"), position).type);
    if (!range || holds(unsigned(63), range)) return original(io, position);
    emit(self, repaired(POSITION, `${io}->seek(${codeOf(self, position)}) or die 'Position out of range';`));
  });
}
