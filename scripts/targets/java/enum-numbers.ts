import { argumentsOf } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import type { Current } from "../../compiler/generate/current.js";
import { typedOf } from "../../compiler/generate/model.js";
import { toDataType } from "../../compiler/generate/numbers/declared.js";
import { countedFromEnd } from "../../compiler/generate/numbers/from-end.js";
import { translate, TRANSLATE } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import { operatorOf } from "../../model/typing/typed.js";
import { COMPILER, TRANSLATOR, translatorOf } from "./code.js";

export const NUMBERS = {
  kind: "enum",
  message:
    "The number of an enum value is kept where the spec does not name it, in an accessor that ends in `_Id`.",
};

const isLabel = (ast: Scala) => classOf(ast) === "EnumByLabel";

/** Writes the numbers behind expressions of an enum type, where `null` may stand for any that has no name. */
export class EnumNumbers {
  /** The subject of the switch that is being written. */
  subject: Scala | undefined;

  constructor(private readonly current: Current) {}

  /** A `long` or a `Long` for an enum, and a `List<Long>` for an array of them. */
  of(translator: Scala, ast: Scala): string {
    const inner = (name: string) => this.of(translator, get(ast, name));
    const { member, method, expression } = typedOf(translator, ast);
    const kind = classOf(ast);
    if (kind === "EnumById") return `(long) ${grouped(translate(translator, get(ast, "id")))}`;
    if (member) return translate(translator, ast).replace(/\(\)$/, "_Id()");
    if (kind === "InternalName") return `${translate(translator, ast)}_Id`;
    if (kind === "IfExp")
      return `(${translate(translator, get(ast, "condition"))} ? ${inner("ifTrue")} : ${inner("ifFalse")})`;
    if (kind === "List")
      return `java.util.Arrays.<Long>asList(${toArray(get(ast, "elts"))
        .map((item) => this.of(translator, item))
        .join(", ")})`;
    if (method === "array.item") {
      const index = get(countedFromEnd(translator, ast), "idx");
      return `${inner("value")}.get(${call<string>(translator, "doCast", index, toDataType("computed"))})`;
    }
    if (method === "array.first") return `${inner("value")}.get(0)`;
    if (method === "array.last") return `${inner("value")}.get(${inner("value")}.size() - 1)`;
    const [name, { id, field }] = ["name" in expression && expression.name, this.current];
    if (name === "_on" && this.subject) return this.of(translator, this.subject);
    if (name !== "_" || !id) return `${translate(translator, ast)}.id()`;
    const own = `${call<string>(translator, "doInternalName", id)}_Id`;
    return field?.repeat ? `${own}.get(i)` : own;
  }

  /** Makes `to_i`, comparisons and arguments use the numbers. */
  install(): void {
    patch<[Scala, Scala]>(TRANSLATOR, "enumToInt", (self, original, value, type) =>
      isLabel(value) ? original(value, type) : repaired(NUMBERS, this.of(self, value)),
    );
    patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (self, original, ast, precedence) => {
      if (classOf(ast) !== "Compare") return original(ast, precedence);
      const [typed, sides] = [typedOf(self, ast), [get(ast, "left"), get(ast, "right")]];
      if (typed.operands[0]?.type.kind !== "enum" || sides.some(isLabel)) return original(ast, precedence);
      const numbers = sides.map((side) => this.of(self, side)).join(", ");
      return repaired(
        NUMBERS,
        `${operatorOf(typed) === "==" ? "" : "!"}java.util.Objects.equals(${numbers})`,
      );
    });
    patch<[Scala, Scala, string, Scala]>(
      COMPILER,
      "parseExpr",
      (self, original, type, assigned, io, endian) => {
        const code = original(type, assigned, io, endian);
        const values = argumentsOf(type).flatMap(([value, param]) =>
          classOf(param) === "EnumType" ? value : [],
        );
        if (values.every(isLabel)) return code;
        const isImported = call<boolean>(type, "isExternal", get(get(self, "typeProvider"), "nowClass"));
        const numbers = values.map((value) => this.of(translatorOf(self), value)).join(", ");
        const start = isImported ? code.replace(`(${io}, `, () => `(${io}, null, null, `) : code;
        return repaired(NUMBERS, `${start.slice(0, -1)}, ${numbers})`);
      },
    );
  }
}
