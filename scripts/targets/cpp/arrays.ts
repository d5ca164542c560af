import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, set, some, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { ArrayWriter } from "../../compiler/generate/arrays.js";
import { patchExpressions, Places } from "../../compiler/generate/expressions.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { withFullName } from "../../compiler/generate/type-names.js";
import { borrowed, CLASSES, COMPILER, isCpp11, isOwning, nameOf, TRANSLATOR } from "./classes.js";
import { POINTER } from "./pointers.js";

const KEPT = { kind: "code", message: "An array that an expression makes is kept by its structure." };
const BYTES = { kind: "code", message: "Bytes that an expression computes are put together by a helper." };

/** The lists of items of the literals that an expression gives; undefined where it may give another array. */
function literalsOf(ast: Scala): Scala[] | undefined {
  if (classOf(ast) === "IfExp") {
    const [a, b] = ["ifTrue", "ifFalse"].map((part) => literalsOf(get(ast, part)));
    return a && b && [...a, ...b];
  }
  const value = classOf(ast) === "CastToType" ? get(ast, "value") : ast;
  return classOf(value) === "List" ? [get(value, "elts")] : undefined;
}

const scopeOf = (translator: Scala) => get(get(translator, "provider"), "nowClass");

function listOf(item: string, codes: string[]): string {
  if (isCpp11()) return `std::vector<${item}>{${codes.join(", ")}}`;
  return `ksy_list<${item}>()${codes.map((code) => `(${code})`).join("")}`;
}

/** The official literal is a `unique_ptr`, which only a value instance or a method can take, and only in C++11. */
export function repairArrays(numbers: NumberWriter): void {
  const [official, keepers] = [new Places<true>(), new Set<Scala>()];
  const asOfficial = <T>(lists: Scala[] | undefined, work: () => T) =>
    official.during(lists?.map((list) => [list, true]) ?? [], work);
  const keep = (translator: Scala, method: string, item: Scala, code: string) => {
    keepers.add(scopeOf(translator));
    return repaired(KEPT, `m__arrays.${method}<${nameOf(item)}, ${nameOf(borrowed(item))}>(${code})`);
  };

  patch<[Scala, Scala]>(TRANSLATOR, "doArrayLiteral", (self, original, item, list) => {
    if (isCpp11() && official.of(list) && !isOwning(item))
      return original(withFullName(item, scopeOf(self)) ?? item, list);
    const codes = toArray(list).map((each) => translate(self, each));
    return keep(self, "make", item, listOf(nameOf(borrowed(item)), codes));
  });
  patch<[Scala]>(TRANSLATOR, "doByteArrayNonLiteral", (self, original, list) => {
    if (isCpp11()) return original(list);
    const codes = toArray(list).map((each) => translate(self, each));
    return repaired(BYTES, `${listOf("uint8_t", codes)}.bytes()`);
  });
  patchExpressions(numbers, TRANSLATOR, ({ typed: { method, operands }, official: write }) => {
    const subject = method?.startsWith("array.") && operands[0] && syntaxOf(operands[0].expression);
    return subject && classOf(subject) !== "IfExp" ? asOfficial(literalsOf(subject), write) : undefined;
  });
  patch<[Scala, Scala, Scala, Scala], undefined>(
    "ClassCompiler",
    "compileInstance",
    (_, original, ...args) => {
      const [, , instance] = args;
      const type = call(instance, "dataType");
      if (classOf(instance) !== "ValueInstanceSpec" || !isOwning(type)) return original(...args);
      const lists = literalsOf(get(instance, "value"));
      if (lists && isDataType(type, "ArrayType") && !isOwning(get(type, "elType")))
        return asOfficial(lists, () => original(...args));
      set(instance, "dataTypeOpt", some(repaired(POINTER, borrowed(type))));
      try {
        original(...args);
      } finally {
        set(instance, "dataTypeOpt", some(type));
      }
    },
  );
  patch<[Scala], undefined>(COMPILER, "classFooter", (self, original, name) => {
    if (keepers.delete(scopeOf(call(self, "translator")))) {
      call(get(self, "outHdr"), "dec");
      emit(self, "private:\n    mutable ksy_arrays m__arrays;", "outHdr");
      call(get(self, "outHdr"), "inc");
    }
    original(name);
  });
  new ArrayWriter(numbers, nameOf).install(CLASSES, (translator, code, _, item) =>
    keep(translator, "copy", item, code),
  );
}
