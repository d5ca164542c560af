import { classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { Places } from "../../compiler/generate/expressions.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { typedOf } from "../../compiler/generate/model.js";
import { TRANSLATE } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";
import { keywords } from "../python/naming.js";

export const COMPILER = "ConstructClassCompiler";
const TRANSLATOR = "translators.ConstructTranslator";

const note = (message: string) => ({ kind: "expression", message });
const LAMBDA = note("An expression that Construct's `this` cannot build is a `lambda`.");
const INDEX = note("`_index` is taken from Construct's context.");

const hasName = ({ expression, operands }: Typed): boolean =>
  expression.kind === "name" || operands.some(hasName);

/** Outside a `lambda`, `this` only records members, arithmetic and comparisons. Python runs all else at once. */
export function needsLambda(typed: Typed): boolean {
  const isRecorded =
    typed.method === undefined &&
    !["and", "or", "not", "~", "?:"].includes(operatorOf(typed) ?? "") &&
    !["list", "interpolation"].includes(typed.expression.kind);
  return isRecorded ? typed.operands.some(needsLambda) : hasName(typed);
}

function repairLambdas(): void {
  const inLambda = new Places<true>();
  let depth = 0;
  patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (self, original, ast, precedence) => {
    const isWrapped = depth === 0 && !inLambda.of(ast) && needsLambda(typedOf(self, ast));
    depth++;
    try {
      const code = original(ast, precedence);
      return isWrapped ? repaired(LAMBDA, `lambda this: ${code.trim()}`) : code;
    } finally {
      depth--;
    }
  });
  patch<[Scala, Scala], undefined>(COMPILER, "compileValueInstance", (_, original, id, instance) =>
    inLambda.during([[get(instance, "value"), true]], () => original(id, instance)),
  );
  patch<[string, Scala, Scala]>(COMPILER, "wrapWithRepeat", (_, original, item, repeat, type) =>
    inLambda.during(classOf(repeat) === "RepeatUntil" ? [[get(repeat, "expr"), true]] : [], () =>
      original(item, repeat, type),
    ),
  );
}

/** Construct names its members by strings, so a keyword only needs another kind of access. */
function subscripted(access: string, name: string): string {
  if (!keywords.has(name)) return access;
  const message = `Expressions read \`${name}\` as \`['${name}']\`, as the word is taken in Python.`;
  return repaired({ kind: "reserved-name", message }, `${access.slice(0, -name.length - 1)}['${name}']`);
}

/** Makes expressions run when the data is there. */
export function repairExpressions(): void {
  repairInterpolation(TRANSLATOR);
  repairLambdas();
  patch<[string]>(TRANSLATOR, "doLocalName", (_, original, name) =>
    name === "_index" ? repaired(INDEX, "this._index") : subscripted(original(name), name),
  );
  patch<[Scala, string]>(TRANSLATOR, "anyField", (_, original, value, name) =>
    subscripted(original(value, name), name),
  );
}
