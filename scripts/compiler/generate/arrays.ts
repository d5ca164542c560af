import { rangeIn } from "../../model/typing/value-type.js";
import { argumentsOf, classSpecOf, isDataType } from "../bridge/data-types.js";
import { call, classOf, get, toArray, type Scala } from "../bridge/scala.js";
import { typedOf } from "./model.js";
import { declaredOf, widened } from "./numbers/declared.js";
import type { Classes } from "./numbers/index.js";
import { translate, TRANSLATE, type NumberWriter } from "./numbers/writer.js";
import { patch, repaired } from "./session.js";

const ITEMS = {
  kind: "conversion",
  message: "An array is copied where its place has items of another type.",
};

/** Copies the array `code`, whose items are of the type `from`, to one with items of the type `to`. */
type Copy = (translator: Scala, code: string, from: Scala, to: Scala) => string;

const isArray = (type: Scala) => isDataType(type, "ArrayType");

/** For a language in which an array fits only a place with the very same type of item. */
export class ArrayWriter {
  private readonly wanted = new Map<Scala, Scala>();

  /** `nameOf` is for a language that tells more types apart than numbers and structures. */
  constructor(
    private readonly numbers: NumberWriter,
    private readonly nameOf?: (type: Scala) => string,
  ) {}

  /** Runs `work`, in which those of these expressions that are arrays get the given types. */
  expecting<T>(places: [ast: Scala, type: Scala][], work: () => T): T {
    const added = places.filter(([ast, type]) => isArray(type) && !this.wanted.has(ast));
    for (const [ast, type] of added) this.wanted.set(ast, type);
    try {
      return work();
    } finally {
      for (const [ast] of added) this.wanted.delete(ast);
    }
  }

  /** The type that an expression will have. */
  typeOf(translator: Scala, ast: Scala): Scala {
    const [type, range] = [call(translator, "detectType", ast), rangeIn(typedOf(translator, ast).type)];
    return this.wanted.get(ast) ?? (range && widened(this.numbers.dialect, type, range)) ?? type;
  }

  /** Call it before `repairNumbers`. */
  install({ compiler, translator, results }: Classes, copy: Copy): void {
    patch<[Scala, number], Scala | string>(
      translator,
      results?.method ?? TRANSLATE,
      (self, original, ast, precedence) => {
        if (typedOf(self, ast).type.kind !== "array") return original(ast, precedence);
        const [from, to, kind] = [call(self, "detectType", ast), this.typeOf(self, ast), classOf(ast)];
        if (!isArray(from)) return original(ast, precedence);
        if (kind === "IfExp") {
          const branches = ["ifTrue", "ifFalse"].map((name): [Scala, Scala] => [get(ast, name), to]);
          return this.expecting(branches, () => original(ast, precedence));
        }
        const value = kind === "CastToType" ? get(ast, "value") : ast;
        const isRelabelled = value !== ast && isArray(call(self, "detectType", value));
        if (this.isSame(from, to) && (!isRelabelled || classOf(value) === "List"))
          return original(ast, precedence);
        const item = get(to, "elType");
        if (classOf(value) === "List")
          return repaired(ITEMS, call(self, "doArrayLiteral", item, get(value, "elts")));
        if (isRelabelled && this.isSame(this.typeOf(self, value), from) && this.isSame(from, to))
          return original(ast, precedence);
        const official = () => {
          const result = original(ast, 0);
          return typeof result === "string" ? result : (results?.toCode(self, result) ?? "");
        };
        const code = isRelabelled
          ? this.expecting([[value, to]], () => translate(self, value))
          : copy(self, official(), get(from, "elType"), item);
        return repaired(ITEMS, results?.fromCode(code) ?? code);
      },
    );
    patch<[Scala, Scala], Scala | string>(translator, "doArrayLiteral", (_, original, item, list) =>
      this.expecting(
        toArray(list).map((each) => [each, item]),
        () => original(item, list),
      ),
    );
    patch<[Scala, Scala, Scala], undefined>(compiler, "instanceCalculate", (_, original, id, type, value) =>
      this.expecting([[value, type]], () => original(id, type, value)),
    );
    patch<[Scala, Scala, ...unknown[]], undefined>(compiler, "attrParse2", (_, original, id, type, ...rest) =>
      this.expecting(argumentsOf(type), () => original(id, type, ...rest)),
    );
  }

  private isSame(a: Scala, b: Scala): boolean {
    if (isArray(a) && isArray(b)) return this.isSame(get(a, "elType"), get(b, "elType"));
    return this.identityOf(a) === this.identityOf(b);
  }

  /** What tells a type from the others that the compiler takes in its place. */
  private identityOf(type: Scala): unknown {
    if (this.nameOf) return this.nameOf(type);
    if (isDataType(type, "SwitchType")) return this.identityOf(call(type, "combinedType"));
    const declared = declaredOf(type);
    if (declared) return this.numbers.dialect.types[declared].name;
    return classSpecOf(type) ?? classOf(type) === "AnyType";
  }
}
