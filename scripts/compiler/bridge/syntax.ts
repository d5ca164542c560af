import { memoize } from "../../memoize.js";
import type { Expression } from "../../model/expression.js";
import {
  call,
  classOf,
  create,
  get,
  isA,
  show,
  singleton,
  toArray,
  toList,
  unwrap,
  type Scala,
} from "./scala.js";

const OPERATORS: Record<string, string> = {
  And: "and", Or: "or", Not: "not", Invert: "~", Minus: "-",
  Add: "+", Sub: "-", Mult: "*", Div: "/", Mod: "%",
  LShift: "<<", RShift: ">>", BitOr: "|", BitXor: "^", BitAnd: "&",
  Eq: "==", NotEq: "!=", Lt: "<", LtE: "<=", Gt: ">", GtE: ">=",
}; // prettier-ignore

/** The compiler's syntax tree of an expression; undefined where it is malformed. */
export function parseSyntax(text: string): Scala | undefined {
  try {
    return call(singleton("exprlang.Expressions"), "parse__T", text);
  } catch {
    return undefined;
  }
}

/** The trees that the compiler has made of the latest texts. Its parser is too slow to run twice. */
const parsed = new Map<string, Scala>();

export function keepSyntax(text: string, syntax: Scala): Scala {
  if (parsed.size >= 10_000) parsed.clear();
  parsed.set(text, syntax);
  return syntax;
}

/** Parses an expression with the compiler's own grammar; undefined where it is malformed. */
export const parseExpression = memoize((text): Expression | undefined => {
  const syntax = parsed.get(text) ?? parseSyntax(text);
  return syntax && toExpression(syntax);
});

/** The value of an integer expression that depends on no data. */
export function constantInteger(ast: Scala): bigint | undefined {
  try {
    const value = unwrap(call(singleton("exprlang.ConstEvaluator"), "evaluateIntConst", ast));
    return value && BigInt(show(value));
  } catch {
    return undefined; // Such as a division by zero.
  }
}

/** An id without the marks that a repair has put on it. */
export const unmarked = (id: string): string => (id.includes("!") ? id.replace(/!KSY./g, "") : id);

const expressions = new WeakMap<Scala, Expression>();
const trees = new WeakMap<Expression, Scala>();

/** Converts the compiler's syntax tree to plain data. The same tree always gives the same object. */
export function toExpression(ast: Scala): Expression {
  let expression = expressions.get(ast);
  if (!expression) {
    expressions.set(ast, (expression = convert(ast)));
    if (!trees.has(expression)) trees.set(expression, ast);
  }
  return expression;
}

/** The syntax tree that `toExpression` made an expression from. */
export const syntaxOf = (expression: Expression): Scala => trees.get(expression) as Scala;

/** A new node of a syntax tree, named as in the compiler's `Ast.expr`. */
export const node = (kind: string, ...parts: unknown[]): Scala =>
  create(`exprlang.Ast$expr$${kind}`, ...parts);

export const integerNode = (value: bigint): Scala =>
  node("IntNum", call(singleton("$s_math_BigInt"), "apply__T__s_math_BigInt", String(value)));

/** A copy of a syntax tree. Where `replace` gives a node, that stands in the copy. */
export function mapSyntax(ast: Scala, replace: (part: Scala) => Scala | undefined): Scala {
  const mapPart = (part: unknown): unknown => {
    if (isA(part, "$sc_Seq")) return toList(toArray(part).map(mapPart));
    return isA(part, "exprlang.Ast$expr") ? mapSyntax(part, replace) : part;
  };
  const fields = Object.entries(ast).map(([key, part]) => [key, mapPart(part)] as const);
  const blank = Object.create(Object.getPrototypeOf(ast) as object) as Scala;
  return replace(ast) ?? Object.assign(blank, Object.fromEntries(fields));
}

/** The name that stands for a variable of the compiler's own, such as the field that is being validated. */
export const INTERNAL_NAME = "_internal";

function convert(ast: Scala): Expression {
  const one = (field: string) => toExpression(get(ast, field));
  const many = (field: string) => toArray(get(ast, field)).map(toExpression);
  const name = (field: string) => unmarked(get<string>(get(ast, field), "name"));
  const names = (field: string) => toArray<string>(get(get(ast, field), "names")).map(unmarked);
  const operation = (field: string, operands: Expression[]): Expression => {
    const operator = classOf(get(ast, field));
    return { kind: "operation", operator: OPERATORS[operator] ?? operator, operands };
  };
  switch (classOf(ast)) {
    case "IntNum":
      return { kind: "int", value: show(get(ast, "n")) };
    case "FloatNum":
      return { kind: "float", value: String(Number(show(get(ast, "n")))) };
    case "Str":
      return { kind: "string", value: get<string>(ast, "s") };
    case "Bool":
      return { kind: "bool", value: get<boolean>(ast, "n") };
    case "Name":
      return { kind: "name", name: name("id") };
    case "InternalName":
      return { kind: "name", name: INTERNAL_NAME };
    case "Attribute":
      return { kind: "attribute", name: name("attr"), operands: [one("value")] };
    case "EnumByLabel":
      return { kind: "enum", type: [...names("inType"), name("enumName")], member: name("label") };
    case "EnumById": // The compiler's own wrapper around a value instance with `enum`.
      return one("id");
    case "CastToType": {
      const isArray = get<boolean>(get(ast, "typeName"), "isArray");
      return { kind: "cast", type: names("typeName"), isArray, operands: [one("value")] };
    }
    case "ByteSizeOfType":
      return { kind: "sizeof", type: names("typeName") };
    case "BitSizeOfType":
      return { kind: "bitsizeof", type: names("typeName") };
    case "BoolOp":
      return operation("op", many("values"));
    case "BinOp":
      return operation("op", [one("left"), one("right")]);
    case "Compare":
      return operation("ops", [one("left"), one("right")]);
    case "UnaryOp":
      return operation("op", [one("operand")]);
    case "IfExp":
      return { kind: "conditional", operands: [one("condition"), one("ifTrue"), one("ifFalse")] };
    case "Call":
      return { kind: "call", operands: [one("func"), ...many("args")] };
    case "Subscript":
      return { kind: "subscript", operands: [one("value"), one("idx")] };
    case "List":
      return { kind: "list", operands: many("elts") };
    case "InterpolatedStr":
      return { kind: "interpolation", operands: many("elts") };
    default:
      throw new Error(`unknown kind of expression: ${classOf(ast)}`);
  }
}
