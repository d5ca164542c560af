import { override } from "../../compiler/bridge/override.js";
import {
  call,
  classOf,
  get,
  isA,
  show,
  singleton,
  toArray,
  unwrap,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { undecodable } from "./undecoded.js";

type Method = (self: Scala, original: (...args: Scala[]) => unknown, ...args: Scala[]) => unknown;

const emit = (compiler: Scala, line: string) => call(get(compiler, "out"), "puts__T__V", line);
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
  // Stripping the padding first would take an included terminator with it. Python's target knows that.
  bytesPadTermExpr(_, original, bytes, pad, terminator, include) {
    const unit = unwrap(terminator);
    const isSame = unit !== undefined && ((toArray<number>(unit).at(-1) ?? 0) & 0xff) === unwrap<number>(pad);
    return original(bytes, isSame ? singleton("$s_None") : pad, terminator, include);
  },
  universalDoc: () => undefined,
  classToString(self, _, expression) {
    const text = call<string>(
      get(self, "translator"),
      "translate__Lio_kaitai_struct_exprlang_Ast$expr__T",
      expression,
    );
    const type = call<string>(get(get(get(self, "typeProvider"), "nowClass"), "name"), "last__O");
    emit(self, `${call<string>(self, "type2class", type)}.prototype._text = function() { return ${text}; };`);
  },
};

const TRANSLATE = "translate__Lio_kaitai_struct_exprlang_Ast$expr__I__T";
const operand = (translator: Scala, expression: Scala) => call<string>(translator, TRANSLATE, expression, 0);

/** JavaScript rounds above 2^53 and cuts bit operations to 32 bits, so `$int` does the arithmetic. */
const TRANSLATOR: Record<string, Method> = {
  genericBinOp(self, original, left, operator, right, precedence) {
    const types = isA(operator, "exprlang.Ast$operator")
      ? [left, right].map((side) => call(self, "detectType", side))
      : [];
    const areAll = (name: string) => types.every((type) => isA(type, `datatype.DataType$${name}`));
    if (types.length === 0 || !areAll("NumericType")) return original(left, operator, right, precedence);
    const [a, b] = [operand(self, left), operand(self, right)];
    if (areAll("IntType")) return `$int.${classOf(operator)}(${a}, ${b})`;
    return `($int.toFloat(${a}) ${call<string>(self, "binOp", operator)} $int.toFloat(${b}))`;
  },
  [TRANSLATE](self, original, expression, precedence) {
    const inner = classOf(expression) === "UnaryOp" ? get(expression, "operand") : undefined;
    if (!inner || !isA(call(self, "detectType", inner), "datatype.DataType$IntType"))
      return original(expression, precedence);
    return `$int.Sub(${classOf(get(expression, "op")) === "Invert" ? -1 : 0}, ${operand(self, inner)})`;
  },
  floatToInt: (self, _, value) => `$int.fromFloat(${operand(self, value)})`,
  strToInt: (self, _, text, radix) => `$int.fromText(${operand(self, text)}, ${operand(self, radix)})`,
  doIntLiteral: (_, _original, value) => show(value) + (Number.isSafeInteger(Number(show(value))) ? "" : "n"),
};

let isInstalled = false;
let isTracing = false;

function install(owner: string, methods: Record<string, Method>): void {
  for (const [name, method] of Object.entries(methods)) {
    override<Scala[], unknown>(owner, name, (self, original, ...args) =>
      isTracing ? method(self, original, ...args) : original(...args),
    );
  }
}

/** Within `generate`, JavaScript in debug mode reports to `$trace` and computes with `$int`. */
export function withTracing<Result>(generate: () => Result): Result {
  if (!isInstalled) {
    install("languages.JavaScriptCompiler", COMPILER);
    install("translators.JavaScriptTranslator", TRANSLATOR);
    isInstalled = true;
  }
  isTracing = true;
  try {
    return generate();
  } finally {
    isTracing = false;
  }
}

/** Finishes a file made within `withTracing`, where the compiler writes lines that no method of it owns. */
export function finishTraced(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trim())
    .map((line) => (line === "this._debug = {};" ? "this._start = _io.pos;" : line))
    .filter((line) => line !== "" && !line.startsWith("this._debug."))
    .map((line) => line.replace(/^\d{16,}(?=: ")/, "$&n")) // An enum's large value, as a key.
    .join("\n");
}
