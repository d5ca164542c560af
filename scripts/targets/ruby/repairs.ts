import { call, get, type Scala } from "../../compiler/bridge/scala.js";
import { repairAlignment } from "../../compiler/generate/alignment.js";
import { repairFloatLiterals } from "../../compiler/generate/float-literals.js";
import { repairEnumImports } from "../../compiler/generate/enum-imports.js";
import { ownerOf } from "../../compiler/generate/model.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairRawItems } from "../../compiler/generate/raw-items.js";
import { patch, repaired, type Repairs } from "../../compiler/generate/session.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { membersOf, type TypeDef } from "../../model/type.js";
import { repairExpressions, TRANSLATOR } from "./expressions.js";
import { keywords } from "./naming.js";

const COMPILER = "languages.RubyCompiler";
const REPEATED_BITS = { kind: "code", message: "The items of a repeated `b1` are booleans." };

/** The compiler keeps `_index` in a variable `i`, and an instance's stream in `io`. */
const isVariable = (name: string, owner: TypeDef) =>
  (name === "i" || name === "io") &&
  membersOf(owner).some(({ repeat, io }) => (name === "i" ? repeat : io) !== undefined);

/** In Ruby a member is read by its bare name, which must not be a keyword, a variable or another method. */
function repairNames(): void {
  patch<[string]>(TRANSLATOR, "doLocalName", (self, original, name) => {
    if (name.startsWith("_")) return original(name);
    // The compiler checks no name in `to-string`, `valid` or `process`, where `exit` would call `Kernel#exit`.
    const provider = get(self, "provider");
    call(provider, "resolveMember", get(provider, "nowClass"), name);
    if (!keywords.has(name) && !isVariable(name, ownerOf(self))) return original(name);
    const message = `Expressions read \`${name}\` as \`self.${name}\`, as the word is taken in Ruby.`;
    return repaired({ kind: "reserved-name", message }, `self.${name}`);
  });
}

/** `<<` binds tighter than the `!= 0` that makes a bit a boolean. */
function repairRepeatedBits(): void {
  for (const method of ["handleAssignmentRepeatEos", "handleAssignmentRepeatExpr"])
    patch<[Scala, string], undefined>(COMPILER, method, (_, original, id, item) =>
      original(id, item.endsWith(" != 0") ? repaired(REPEATED_BITS, `(${item})`) : item),
    );
}

function install(): void {
  repairFloatLiterals(TRANSLATOR);
  repairTexts(COMPILER);
  repairInterpolation(TRANSLATOR);
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairUntilIndex(COMPILER);
  repairRawItems(COMPILER);
  repairEnumImports(COMPILER, TRANSLATOR, ["doEnumById", "enumInverseMap"]);
  repairNames();
  repairRepeatedBits();
  repairExpressions();
}

export const repairs: Repairs = { install };
