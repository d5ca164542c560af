import { repairAlignment } from "../../compiler/generate/alignment.js";
import { repairMovingCount } from "../../compiler/generate/moving-count.js";
import { emit } from "../../compiler/generate/output.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { translate, TRANSLATE } from "../../compiler/generate/numbers/writer.js";
import { repairRawItems } from "../../compiler/generate/raw-items.js";
import { patch, type Repairs } from "../../compiler/generate/session.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { call, classOf, get, isA, show, singleton, unwrap, type Scala } from "../../compiler/bridge/scala.js";
import { undecodable } from "./undecoded.js";

type Method = (self: Scala, original: (...args: Scala[]) => unknown, ...args: Scala[]) => unknown;

const keyOf = (compiler: Scala, id: Scala) => JSON.stringify(call<string>(compiler, "publicMemberName", id));
const slotOf = (compiler: Scala, id: Scala) => call<string>(compiler, "privateMemberName", id);
const isItem = (repeat: Scala) => classOf(repeat) !== "NoRepeat";

/** Debug mode keeps an object for every value, which large files cannot afford. These calls replace it. */
const COMPILER: Record<string, Method> = {
  attrParse(self, original, attr, id, endian) {
    if (classOf(id) === "InstanceIdentifier") return original(attr, id, endian);
    emit(self, `$trace.enter(this, ${keyOf(self, id)});`);
    original(attr, id, endian);
    return emit(self, "$trace.leave();");
  },
  attrParse2(self, original, id, type, io, repeat, isRaw, ...rest) {
    const found = undecodable(type);
    if (!found) return original(id, type, io, repeat, isRaw, ...rest);
    const read = call<string>(self, "parseExpr", found.bytes, found.bytes, io, singleton("$s_None"));
    const assign = `handleAssignment${isItem(repeat) ? classOf(repeat) : "Simple"}`;
    return call(self, assign, id, `$trace.undecoded(${read}, ${JSON.stringify(found.need)})`, isRaw);
  },
  instanceCheckCacheAndReturn(self, _, id) {
    emit(self, `if (${slotOf(self, id)} !== undefined) return ${slotOf(self, id)};`);
    emit(self, `$trace.enter(this, ${keyOf(self, id)});`);
  },
  instanceReturn(self, original, id, type) {
    emit(self, "$trace.leave();");
    original(id, type);
  },
  attrDebugStart(self, _, id, _type, stream, repeat) {
    const io = unwrap<string>(stream);
    if (io === undefined) return;
    emit(self, isItem(repeat) ? `$trace.startItem(${io}, ${slotOf(self, id)});` : `$trace.start(${io});`);
  },
  attrDebugEnd: (self, _, _id, _type, io, repeat) =>
    emit(self, `$trace.${isItem(repeat) ? "endItem" : "end"}(${String(io)});`),
  // The trace also goes back to where the stream was when an instance fails.
  pushPos: (self, _, io) => emit(self, `$trace.detour(${String(io)});`),
  popPos: () => undefined,
  universalDoc: () => undefined,
  classToString(self, _, expression) {
    const text = translate(get(self, "translator"), expression);
    const type = call<string>(get(get(get(self, "typeProvider"), "nowClass"), "name"), "last__O");
    emit(self, `${call<string>(self, "type2class", type)}.prototype._text = function() { return ${text}; };`);
  },
};

/** JavaScript rounds above 2^53 and cuts bit operations to 32 bits, so `$int` does the arithmetic. */
const TRANSLATOR: Record<string, Method> = {
  genericBinOp(self, original, left, operator, right, precedence) {
    const types = isA(operator, "exprlang.Ast$operator")
      ? [left, right].map((side) => call(self, "detectType", side))
      : [];
    const areAll = (name: string) => types.every((type) => isA(type, `datatype.DataType$${name}`));
    if (types.length === 0 || !areAll("NumericType")) return original(left, operator, right, precedence);
    const [a, b] = [translate(self, left), translate(self, right)];
    if (areAll("IntType")) return `$int.${classOf(operator)}(${a}, ${b})`;
    if (classOf(operator) === "Mod") return `$int.floatMod($int.toFloat(${a}), $int.toFloat(${b}))`;
    return `($int.toFloat(${a}) ${call<string>(self, "binOp", operator)} $int.toFloat(${b}))`;
  },
  [TRANSLATE](self, original, expression, precedence) {
    const inner = classOf(expression) === "UnaryOp" ? get(expression, "operand") : undefined;
    if (!inner || !isA(call(self, "detectType", inner), "datatype.DataType$IntType"))
      return original(expression, precedence);
    return `$int.Sub(${classOf(get(expression, "op")) === "Invert" ? -1 : 0}, ${translate(self, inner)})`;
  },
  arraySubscript: (self, _, list, index) => `$int.item(${translate(self, list)}, ${translate(self, index)})`,
  strLength: (self, _, text) => `[...${translate(self, text)}].length`,
  strSubstring: (self, _, ...parts) => {
    const [text, from, to] = parts.map((part) => translate(self, part));
    return `[...${text}].slice(${from}, ${to}).join("")`;
  },
  floatToInt: (self, _, value) => `$int.fromFloat(${translate(self, value)})`,
  strToInt: (self, _, text, radix) => `$int.fromText(${translate(self, text)}, ${translate(self, radix)})`,
  doIntLiteral: (_, _original, value) => show(value) + (Number.isSafeInteger(Number(show(value))) ? "" : "n"),
};

function install(owner: string, methods: Record<string, Method>): void {
  for (const [name, method] of Object.entries(methods)) patch<Scala[], unknown>(owner, name, method);
}

/** With these, JavaScript in debug mode reports to `$trace` and computes with `$int`. */
export const tracing: Repairs = {
  install() {
    repairTexts("languages.JavaScriptCompiler");
    repairInterpolation("translators.JavaScriptTranslator");
    repairAlignment("languages.JavaScriptCompiler");
    repairPadding("languages.JavaScriptCompiler");
    repairRawItems("languages.JavaScriptCompiler");
    repairUntilIndex("languages.JavaScriptCompiler");
    repairMovingCount("languages.JavaScriptCompiler", "var");
    install("languages.JavaScriptCompiler", COMPILER);
    install("translators.JavaScriptTranslator", TRANSLATOR);
  },
  finish,
};

/** The compiler writes some lines that no method of it owns. */
function finish(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trim())
    .map((line) => (line === "this._debug = {};" ? "this._start = _io.pos;" : line))
    .filter((line) => line !== "" && !line.startsWith("this._debug."))
    .map((line) => line.replace(/^\d{16,}(?=: ")/, "$&n")) // An enum's large value, as a key.
    .join("\n");
}
