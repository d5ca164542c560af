import { classOf, type Scala } from "../bridge/scala.js";
import { TRANSLATE } from "./numbers/writer.js";
import { patch, rewrite } from "./session.js";

const FLOAT = { kind: "arithmetic", message: "A float literal without decimals stays a float." };

/** The compiler writes `1500.` as `1500`, with which a language would divide or overflow as with an integer. */
export function repairFloatLiterals(translator: string): void {
  patch<[Scala, number]>(translator, TRANSLATE, (_, original, ast, precedence) => {
    const code = original(ast, precedence);
    return classOf(ast) === "FloatNum" ? rewrite(FLOAT, code, /^\d+$/, (digits) => `${digits}.0`) : code;
  });
}
