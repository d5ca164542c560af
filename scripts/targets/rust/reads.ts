import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, getOptional, type Scala } from "../../compiler/bridge/scala.js";
import { ownerOf, typedOf } from "../../compiler/generate/model.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import { CONVERSION } from "../../compiler/generate/numbers/writer.js";
import { edited, emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { holds } from "../../model/typing/range.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { COMPILER } from "./classes.js";
import { numbers } from "./expressions.js";
import { idText, isDemanded, selfName } from "./file.js";
import { SHARED_STREAMS, SHARING } from "./streams.js";
import { holding, I32, LITERAL, U8 } from "./types.js";

const note = (message: string) => ({ kind: "code", message });
const ENDIAN = note("An enum or a float is read in the byte order that was chosen while parsing.");
const NO_FIELDS = note("A type with no `seq` chooses its byte order.");
const RAW_ONCE = note("The raw bytes of a switch are declared once.");
const DISPLAY = note("`to-string` can use instances, `_root`, `_parent` and `_io`.");

/** Reads a number in the byte order that was chosen while parsing. Undefined where its order is fixed. */
function inChosenOrder(type: Scala, io: string, suffix = ""): string | undefined {
  const isLong = isDataType(type, "IntMultiType") || isDataType(type, "FloatMultiType");
  if (!isLong || getOptional(type, "endian")) return undefined;
  const read = (order: string) => `{ ${io}.read_${declaredOf(type)}${order}()?${suffix} }`;
  return repaired(ENDIAN, `if *${selfName()}._is_le.borrow() == 1 ${read("le")} else ${read("be")}`);
}

function repairByteOrder(): void {
  patch<[Scala, Scala, string, Scala]>(
    COMPILER,
    "parseExpr",
    (_, original, type, assigned, io, endian) =>
      (isDataType(type, "FloatType") ? inChosenOrder(type, io, ".into()") : undefined) ??
      original(type, assigned, io, endian),
  );
  patch<[Scala, Scala, string, Scala, ...unknown[]], undefined>(
    COMPILER,
    "attrParse2",
    (self, original, id, type, io, repeat, ...rest) => {
      const read = isDataType(type, "EnumType") && inChosenOrder(get(type, "basedOn"), io);
      if (!read) return original(id, type, io, repeat, ...rest);
      const code = `(${read} as i64).try_into()?`;
      if (classOf(repeat) === "RepeatUntil") call(self, "handleAssignmentRepeatUntil", id, code, false);
      else
        call(
          self,
          classOf(repeat) === "NoRepeat" ? "handleAssignmentSimple" : "handleAssignmentRepeatEos",
          id,
          code,
        );
    },
  );
}

/** The compiler ends `read` with its last field, or with its header where it has none. */
function repairReadFunction(): void {
  let isInHeader = false;
  const endIfEmpty = (compiler: Scala) => ownerOf(compiler).fields.length === 0 && call(compiler, "endRead");
  patch<[], undefined>(COMPILER, "endRead", (_, original) => (isInHeader ? undefined : original()));
  patch<unknown[], undefined>(COMPILER, "readHeader", (self, original, ...args) => {
    isInHeader = true;
    original(...args);
    isInHeader = false;
    if (isDemanded(SHARED_STREAMS)) emit(self, SHARING);
    if (!ownerOf(self).endianSwitch) endIfEmpty(self);
    else if (ownerOf(self).fields.length === 0) repaired(NO_FIELDS, undefined);
  });
  patch<[], undefined>(COMPILER, "runReadCalc", (self, original) => {
    original();
    endIfEmpty(self);
  });
}

/** Cases of a switch that get their bytes in different ways each bring a field for them. */
function declareOnce(method: string): void {
  const seen = new WeakMap<Scala, Set<string>>();
  patch<[Scala, ...unknown[]], undefined>(COMPILER, method, (self, original, id, ...rest) => {
    if (classOf(id) !== "RawIdentifier") return original(id, ...rest);
    const [names, name] = [seen.get(self) ?? new Set<string>(), `${ownerOf(self).path} ${idText(id)}`];
    if (names.has(name)) repaired(RAW_ONCE, name);
    else original(id, ...rest);
    seen.set(self, names.add(name));
  });
}

/** Sizes, positions and counts are cast or looped over as they stand, where a large or negative literal needs its type. */
function withTyped<T>(compiler: Scala, ast: Scala, write: () => T): T {
  const plan = numbers.planOf(get(compiler, "translator"), ast, "signed");
  const isPlain = plan?.type !== LITERAL || !plan.range || holds({ min: 0n, max: I32.range.max }, plan.range);
  return isPlain ? write() : numbers.expecting([[ast, { type: holding(plan.range), place: "item" }]], write);
}

function repairPlaces(): void {
  patch<[Scala, ...unknown[]]>(COMPILER, "parseExpr", (self, original, type, ...rest) =>
    isDataType(type, "BytesLimitType")
      ? withTyped(self, get(type, "size"), () => original(type, ...rest))
      : original(type, ...rest),
  );
  for (const method of ["seek", "condRepeatExprHeader"])
    patch<Scala[], undefined>(COMPILER, method, (self, original, ...args) =>
      withTyped(self, args.at(-1) as Scala, () => original(...args)),
    );
  patch<[Scala, ...unknown[]], undefined>(COMPILER, "attrProcess", (self, original, process, ...rest) => {
    const key = /^Process(?:Xor|Rotate)$/.test(classOf(process)) ? get(process, "key") : undefined;
    const range = key && rangeIn(typedOf(get(self, "translator"), key).type);
    if (!key || !range) return original(process, ...rest);
    if (!holds(U8.range, range)) repaired(CONVERSION, key);
    numbers.expecting([[key, { type: U8, place: "other" }]], () => original(process, ...rest));
  });
}

/** `fmt` has none of the variables that an expression may use, and cannot pass on the parser's errors. */
function inClosure(code: string): string {
  return code.replace(
    /^( +)write!\(f, "\{\}", (.*(?:\?|\b_(?:r|rrc|prc|io)\b).*)\)$/m,
    (_, margin: string, text: string) =>
      [
        "let _io = self._io.borrow();",
        "let _rrc = self._root.get_value().borrow().upgrade();",
        "let _prc = self._parent.get_value().borrow().upgrade();",
        "let _r = _rrc.as_ref().ok_or(fmt::Error)?;",
        `let text = || -> KResult<String> { Ok(format!("{}", ${text})) };`,
        "f.write_str(&text().map_err(|_| fmt::Error)?)",
      ]
        .map((line) => margin + line)
        .join("\n"),
  );
}

export function repairReads(): void {
  repairByteOrder();
  repairReadFunction();
  repairPlaces();
  declareOnce("attributeDeclaration");
  declareOnce("attributeReader");
  patch<[Scala], undefined>(COMPILER, "classToString", (self, original, text) =>
    edited(self, DISPLAY, () => original(text), inClosure),
  );
}
