import { grouped } from "../../model/numbers/code.js";
import { classOf, type Scala } from "../bridge/scala.js";
import { TRANSLATE } from "./numbers/writer.js";
import { patch, repaired } from "./session.js";

const FORMATTED = { kind: "expression", message: "A method of a formatted string applies to all of it." };
/** The compiler's precedence of `+`. */
const SUM = 120;

/** For a language that writes an f-string as a sum, which the compiler never puts in parentheses. */
export function repairInterpolation(translator: string): void {
  patch<[Scala, number]>(translator, TRANSLATE, (_, original, ast, precedence) => {
    const code = original(ast, precedence);
    const isSplit = precedence > SUM && classOf(ast) === "InterpolatedStr" && grouped(code) !== code;
    return isSplit ? repaired(FORMATTED, grouped(code)) : code;
  });
}
