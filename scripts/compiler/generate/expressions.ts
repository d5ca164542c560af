import type { Typed } from "../../model/typing/typed.js";
import { classOf, type Scala } from "../bridge/scala.js";
import { syntaxOf } from "../bridge/syntax.js";
import { typedOf } from "./model.js";
import { translate, TRANSLATE, type NumberWriter, type Wanted } from "./numbers/writer.js";
import { patch } from "./session.js";

/** An expression that is about to be written. */
export interface Writing {
  translator: Scala;
  ast: Scala;
  typed: Typed;
  precedence: number;
  /** The code that it has so far. */
  official: () => string;
  /** The code of one of its operands. */
  operand: (index: number, wanted?: Wanted) => string;
}

/**
 * Lets a language write some expressions itself; `write` gives undefined for the others. Installed before
 * `repairNumbers`, its numbers are then converted for their places like any other.
 */
export function patchExpressions(
  numbers: NumberWriter,
  owner: string,
  write: (writing: Writing) => string | undefined,
): void {
  patch<[Scala, number]>(owner, TRANSLATE, (translator, original, ast, precedence) => {
    const official = () => original(ast, precedence);
    // This wrapper has the types of what it wraps, which comes here next.
    if (classOf(ast) === "EnumById") return official();
    const typed = typedOf(translator, ast);
    const operand = (index: number, wanted?: Wanted) => {
      const part = syntaxOf((typed.operands[index] as Typed).expression);
      return numbers.expecting(wanted ? [[part, wanted]] : [], () => translate(translator, part));
    };
    return write({ translator, ast, typed, precedence, official, operand }) ?? official();
  });
}

/** What the places of some expressions ask of them, while the compiler writes those places. */
export class Places<Asked> {
  private readonly asked = new Map<Scala, Asked>();

  during<T>(places: [ast: Scala, asked: Asked][], work: () => T): T {
    for (const [ast, asked] of places) this.asked.set(ast, asked);
    try {
      return work();
    } finally {
      for (const [ast] of places) this.asked.delete(ast);
    }
  }

  of(ast: Scala): Asked | undefined {
    return this.asked.get(ast);
  }
}
