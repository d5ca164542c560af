import { call, type Scala } from "../bridge/scala.js";
import { patch, repaired } from "./session.js";

/**
 * The spec's language has one kind of integer, and the compiler writes its expressions as they stand into
 * languages that have many. A dialect knows the types that such a language will find, so that a conversion is
 * added only where it would refuse the code. `translator` is the compiler's, for the spec being written.
 */
export interface Dialect {
  /** Says with `expect` what an expression needs of its operands. */
  plan(translator: Scala, ast: Scala): void;
  /** Undefined where the expression will do as it is. */
  convert(translator: Scala, ast: Scala, wanted: string): ((code: string) => string) | undefined;
}

export const CONVERSION = {
  kind: "conversion",
  message: "Values are converted where the language does not mix their types.",
};

const expectations = new WeakMap<Scala, Map<Scala, string>>();

/** Notes the type that the place of an expression demands. */
export function expect(translator: Scala, ast: Scala, type: string): void {
  expectations.set(translator, (expectations.get(translator) ?? new Map<Scala, string>()).set(ast, type));
}

/** The conversion that an expression needs, if any, just before it is written. */
export function conversionOf(dialect: Dialect, translator: Scala, ast: Scala) {
  dialect.plan(translator, ast);
  const wanted = expectations.get(translator)?.get(ast);
  return wanted === undefined ? undefined : dialect.convert(translator, ast, wanted);
}

/** Passes every expression of a translator class through a dialect. */
export function repairConversions(owner: string, dialect: Dialect): void {
  patch<[Scala, number]>(owner, TRANSLATE, (self, original, ast, precedence) => {
    const convert = conversionOf(dialect, self, ast);
    return convert ? repaired(CONVERSION, convert(original(ast, 0))) : original(ast, precedence);
  });
}

/** The method through which a translator writes every expression. */
export const TRANSLATE = "translate__Lio_kaitai_struct_exprlang_Ast$expr__I__T";

/** An expression as a translator writes it. */
export const translate = (translator: Scala, ast: Scala): string =>
  call<string>(translator, TRANSLATE, ast, 0);
