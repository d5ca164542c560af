import { converted, grouped } from "../../../model/numbers/code.js";
import type { Dialect, NumberType, Place, Term } from "../../../model/numbers/dialect.js";
import { numbersOf, Planner, type Need, type Plan } from "../../../model/numbers/plan.js";
import { operatorOf, type Typed } from "../../../model/typing/typed.js";
import { isNumber } from "../../../model/typing/value-type.js";
import { call, classOf, type Scala } from "../../bridge/scala.js";
import { INTERNAL_NAME, syntaxOf } from "../../bridge/syntax.js";
import { typedOf } from "../model.js";
import { repaired } from "../session.js";
import { compilerTypes } from "./declared.js";

export const ARITHMETIC = {
  kind: "arithmetic",
  message:
    "Arithmetic that would overflow, round the wrong way or not compile is written so that it is exact.",
};
export const CONVERSION = {
  kind: "conversion",
  message: "A number is converted to the type that its place needs.",
};

/** The method through which a translator writes every expression. */
export const TRANSLATE = "translate__Lio_kaitai_struct_exprlang_Ast$expr__I__T";

/** An expression as a translator writes it. */
export const translate = (translator: Scala, ast: Scala): string =>
  call<string>(translator, TRANSLATE, ast, 0);

/** What the place of a number asks of it. */
export interface Wanted {
  need?: Need;
  /** Without one, the number keeps the type of its plan. */
  type?: NumberType;
  place?: Place;
  /** Set for an operand, which is planned with its operator. */
  plan?: Plan;
}

/** Writes one language's numbers, by its dialect. Everything else is left to the compiler. */
export class NumberWriter {
  private readonly wanted = new Map<Scala, Wanted>();

  constructor(readonly dialect: Dialect) {}

  /** Runs `work`, in which the compiler writes these expressions, with what their places ask. */
  expecting<T>(places: [ast: Scala, wanted: Wanted][], work: () => T): T {
    const before = places.map(([ast]) => [ast, this.wanted.get(ast)] as const);
    for (const [ast, wanted] of places) this.wanted.set(ast, wanted);
    try {
      return work();
    } finally {
      for (const [ast, wanted] of before)
        if (wanted) this.wanted.set(ast, wanted);
        else this.wanted.delete(ast);
    }
  }

  /** What is being asked of an expression, if anything. */
  wantedOf(ast: Scala): Wanted | undefined {
    return this.wanted.get(ast);
  }

  /** How an expression will be written; undefined where it neither is a number nor compares any. */
  planOf(translator: Scala, ast: Scala, need: Need = "exact"): Plan | undefined {
    const typed = typedOf(translator, ast);
    if (classOf(ast) === "EnumById" || (!isNumber(typed.type) && numbersOf(typed).length === 0))
      return undefined;
    return new Planner(this.dialect, compilerTypes(translator)).plan(typed, need);
  }

  /** Writes a number in the type of its plan. */
  termOf(translator: Scala, plan: Plan): Term {
    const ast = syntaxOf(plan.typed.expression);
    return { ...plan, code: this.expecting([[ast, { plan }]], () => translate(translator, ast)) };
  }

  /** Takes the place of a translator's method for all expressions. `official` runs that, with a precedence. */
  write(translator: Scala, ast: Scala, precedence: number, official: (precedence: number) => string): string {
    const wanted = this.wanted.get(ast);
    const plan = wanted?.plan ?? this.planOf(translator, ast, wanted ? wanted.need : "signed");
    if (!plan || plan.operands.length === 0) {
      const inner = classOf(ast) === "EnumById" ? [] : this.keptExact(typedOf(translator, ast));
      const write = (inside: number) => this.expecting(inner, () => official(inside));
      return plan ? this.placed(plan, wanted, precedence, write) : write(precedence);
    }
    return this.placed(plan, wanted, precedence, (inside) =>
      this.operation(translator, plan, inside, official),
    );
  }

  /** A method's arguments are sizes and indexes. Its subject and all other parts must stay exact. */
  private keptExact({ operands, method }: Typed): [Scala, Wanted][] {
    return operands
      .slice(0, method === undefined ? undefined : 1)
      .filter(({ type }) => isNumber(type))
      .map(({ expression }) => syntaxOf(expression))
      .map((ast) => [ast, this.wanted.get(ast) ?? {}]);
  }

  private placed(
    plan: Plan,
    wanted: Wanted | undefined,
    precedence: number,
    write: (precedence: number) => string,
  ): string {
    const { expression, type } = plan.typed;
    const isVariable = expression.kind === "name" && expression.name === INTERNAL_NAME;
    const to = wanted ? wanted.type : plan.type.isBoxed && !isVariable ? this.dialect.types.s8 : undefined;
    if (!to || !isNumber(type)) return write(precedence);
    const code = write(0);
    const result = converted(this.dialect, { ...plan, code }, to, wanted?.place ?? "other");
    const fitted = precedence > 0 ? grouped(result) : result;
    return result === code ? fitted : repaired(CONVERSION, fitted);
  }

  private operation(
    translator: Scala,
    plan: Plan,
    precedence: number,
    official: (precedence: number) => string,
  ): string {
    const { dialect } = this;
    const { operands, rewrite, typed } = plan;
    const operator = operatorOf(typed) ?? "";
    if (!rewrite || operator === "?:") {
      const asked = rewrite && { type: rewrite.type, place: "branch" as const };
      const places = operands.map((each): [Scala, Wanted] => [
        syntaxOf(each.typed.expression),
        { ...asked, plan: each },
      ]);
      return this.expecting(places, () => official(precedence));
    }
    const terms = operands.map((operand) => this.termOf(translator, operand));
    let code =
      operator === "as"
        ? (terms[0] as Term).code
        : dialect.operate(operator, terms, rewrite.type, rewrite.wraps);
    if (rewrite.type !== plan.type) code = dialect.convert({ ...plan, type: rewrite.type, code }, plan.type);
    return repaired({ ...ARITHMETIC, isTentative: true }, precedence > 0 ? grouped(code) : code);
  }
}
