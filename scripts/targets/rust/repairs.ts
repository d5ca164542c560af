import { repairTexts, ENCODING } from "../../compiler/generate/text.js";
import { bracedEscape } from "../literals.js";
import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, set, toEntries, unwrap, type Scala } from "../../compiler/bridge/scala.js";
import { translate } from "../../compiler/generate/conversions.js";
import { patch, patchTrait, repaired, rewrite, type Repairs } from "../../compiler/generate/session.js";
import { builtInOf, memberOf, type Read } from "../../compiler/generate/typing.js";
import { repairMembers } from "./members.js";
import { repairNumbers } from "./numbers.js";

const COMPILER = "languages.RustCompiler";
const TRANSLATOR = "translators.RustTranslator";

const note = (message: string) => ({ kind: "code", message });
const INVERT = { kind: "operator", message: "Bitwise not is written `!`, as Rust has no `~`." };
const STRINGS = note("Strings and byte arrays in expressions are borrowed as Rust requires.");
const SWITCH_VALUE = note("The value that a switch tests is kept in a form that Rust can borrow.");
const SWITCH_ENUM = note("The enum of a repeated switch instance is declared.");
const SWITCH_CASE = note("A string or bit field in a switch is wrapped in the switch's enum.");
const ENDIAN = note("An enum is read in the byte order that was chosen while parsing.");

function install(): void {
  repairTexts(COMPILER);
  // The compiler pastes an encoding as it is written.
  patch<[string, string]>(TRANSLATOR, "bytesToStr__T__T", (_, original, bytes, encoding) => {
    const safe = encoding.replace(/["\\\r\u202A-\u202E\u2066-\u2069]/g, (each) =>
      bracedEscape(each.charCodeAt(0)),
    );
    return original(bytes, safe === encoding ? encoding : repaired(ENCODING, safe));
  });
  patch<[Scala]>(TRANSLATOR, "unaryOp", (_, original, operator) =>
    original(operator) === "~" ? repaired(INVERT, "!") : original(operator),
  );
  repairStrings();
  repairMembers();
  repairNumbers();
  repairSwitches();
}

function repairStrings(): void {
  patch<[Scala, Scala]>(TRANSLATOR, "strToInt", (_, original, ...args) =>
    rewrite(STRINGS, original(...args), /^\*|^i32::from_str_radix\((?=\*)/, (start) =>
      start === "*" ? "" : `${start}&`,
    ),
  );
  // The item that `repeat-until` tests is a reference, and a substring is none.
  patch<[Scala, ...unknown[]]>(TRANSLATOR, "doStrCompareOp", (self, original, left, ...rest) => {
    const code = original(left, ...rest);
    if (builtInOf(self, left) === "string.substring") return rewrite(STRINGS, code, /^\*/, () => "");
    return isUntil ? rewrite(STRINGS, code, /^_tmpa /, (item) => `*${item}`) : code;
  });
  let isUntil = false;
  patch<unknown[], undefined>(COMPILER, "condRepeatUntilFooter", (_, original, ...args) => {
    isUntil = true;
    try {
      original(...args);
    } finally {
      isUntil = false;
    }
  });
  // The value that `valid` tests cannot be moved out of its field.
  patch<[Scala, string, string], undefined>(
    COMPILER,
    "handleAssignmentTempVar",
    (_, original, type, name, code) => {
      const isOwned = (isDataType(type, "StrType") || isDataType(type, "BytesType")) && code.startsWith("*");
      original(type, name, isOwned ? repaired(STRINGS, `(${code}).clone()`) : code);
    },
  );
}

function repairSwitches(): void {
  // The cases test `*on`, so `on` must be a reference, and not one into a temporary.
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "switchIfStart", (self, original, id, on, type) => {
    const translator = get(self, "translator");
    const code = translate(translator, on);
    const isBorrowed =
      classOf(on) === "Attribute" &&
      /\(\)\??[.[]/.test(code.replace(/^\*(_prc|_r)(\.as_ref\(\)\.unwrap\(\))?\./, ""));
    const isValue = isDataType(type, "BooleanType") && !memberOf(translator, on);
    if (!isValue && !(isBorrowed && code.startsWith("*"))) return original(id, on, type);
    const out = get(self, "out");
    call(out, "puts__T", "{");
    set(out, "indentLevel", get<number>(out, "indentLevel") + 1);
    call(out, "puts__T", repaired(SWITCH_VALUE, `let on = &(${code}).clone();`));
  });

  patch<[Scala], undefined>(COMPILER, "instanceDeclHeader", (self, original, name) => {
    for (const [id, instance] of toEntries<Scala>(
      get(get(get(self, "typeProvider"), "nowClass"), "instances"),
    )) {
      const [item, whole] = [call(instance, "dataType"), call(instance, "dataTypeComposite")];
      if (isDataType(item, "SwitchType") && item !== whole)
        call(self, "switchTypeEnum", id, repaired(SWITCH_ENUM, item));
    }
    original(name);
  });

  let needsInto = false;
  patch<Read, undefined>(COMPILER, "attrParse2", (_, original, ...args) => {
    const [, type, , , , , stored] = args;
    needsInto = unwrap(stored) !== undefined && /^(BitsType|StrFromBytesType)/.test(classOf(type));
    original(...args);
    needsInto = false;
  });
  patchTrait<[Scala, string, ...unknown[]], undefined>(
    "languages.components.EveryReadIsExpression",
    "handleAssignment",
    (_, original, id, code, ...rest) =>
      original(id, needsInto ? repaired(SWITCH_CASE, `(${code}).into()`) : code, ...rest),
  );
}

const ENUM_READ =
  /^( +\*?(self(?:_rc)?)\.[\w#!]+\.borrow_mut\(\)[^"\n]*?)\((\S+\.read_[us][248])\(\)\? as i64\)/gm;

/** Repairs what is easier to see in the finished file. */
const finish = (text: string): string =>
  !text.includes("_is_le")
    ? text
    : rewrite(
        ENDIAN,
        text,
        ENUM_READ,
        (_, start, self, read) =>
          `${start}(if *${self}._is_le.borrow() == 1 { ${read}le()? } else { ${read}be()? } as i64)`,
      );

export const repairs: Repairs = { install, finish };
