import { calculate } from "../../model/arithmetic.js";
import type { Expression } from "../../model/expression.js";
import { constantInteger, toExpression } from "../bridge/syntax.js";
import {
  call,
  classOf,
  get,
  getOptional,
  singleton,
  toArray,
  toEntries,
  type Scala,
} from "../bridge/scala.js";

/** Gives the value of an expression that is the same integer in every file. */
export type Evaluator = (ast: Scala) => bigint | undefined;

/**
 * The constants of one spec. The compiler folds only literals, while specs name their constants in value
 * instances (`pos: 16 * sector_size`) and use `sizeof`.
 */
export class Constants {
  private readonly values = new Map<Scala, bigint | undefined>();
  private readonly members = new Map<Scala, Map<string, Scala>>();

  constructor(private readonly root: Scala) {}

  /** Evaluates the expressions that stand in `type`. */
  inType(type: Scala): Evaluator {
    return (ast) => constantInteger(ast) ?? this.evaluate(toExpression(ast), type);
  }

  private evaluate(expression: Expression, type: Scala): bigint | undefined {
    switch (expression.kind) {
      case "int":
        return BigInt(expression.value);
      case "name":
        return this.instanceValue(type, expression.name);
      case "sizeof":
        return this.typeSize(type, expression.type);
      case "attribute": {
        const [owner] = expression.operands;
        if (owner.kind !== "name") return undefined;
        if (owner.name === "_root") return this.instanceValue(this.root, expression.name);
        return expression.name === "_sizeof" ? this.fieldSize(type, owner.name) : undefined;
      }
      case "operation": {
        const [a, b] = expression.operands.map((operand) => this.evaluate(operand, type));
        if (a === undefined || b === undefined) return undefined;
        const result = calculate(a, expression.operator, b);
        return result !== undefined && BigInt.asIntN(65, result) === result ? result : undefined;
      }
      default:
        return undefined;
    }
  }

  private member(type: Scala, name: string): Scala | undefined {
    if (!this.members.has(type)) {
      const instances = toEntries<Scala>(get(type, "instances")).map(([, instance]) => instance);
      const named = [...toArray(get(type, "seq")), ...instances].flatMap((member) => {
        const id = call(member, "id__Lio_kaitai_struct_format_Identifier");
        return classOf(id) === "NumberedIdentifier" ? [] : [[get<string>(id, "name"), member] as const];
      });
      this.members.set(type, new Map(named));
    }
    return this.members.get(type)?.get(name);
  }

  private instanceValue(type: Scala, name: string): bigint | undefined {
    const member = this.member(type, name);
    if (!member || classOf(member) !== "ValueInstanceSpec" || getOptional(member, "ifExpr")) return undefined;
    if (!this.values.has(member)) {
      this.values.set(member, undefined); // One that depends on itself is no constant.
      this.values.set(member, this.inType(type)(get(member, "value")));
    }
    return this.values.get(member);
  }

  private fieldSize(type: Scala, name: string): bigint | undefined {
    const member = this.member(type, name);
    if (!member || classOf(member) !== "AttrSpec") return undefined;
    if (classOf(get(get(member, "cond"), "repeat")) !== "NoRepeat") return undefined;
    const sizes = singleton("precompile.CalculateSeqSizes");
    return inBytes(call(sizes, "dataTypeBitsSize", call(member, "dataType")));
  }

  /** A name is looked up from the type outwards. */
  private typeSize(from: Scala, names: string[]): bigint | undefined {
    const nested = (type: Scala | undefined, name: string) =>
      type && new Map(toEntries(get(type, "types"))).get(name);
    for (let scope: Scala | undefined = from; scope; scope = getOptional(scope, "upClass")) {
      const found = names.reduce<Scala | undefined>(nested, scope);
      if (found) return inBytes(get(found, "seqSize"));
    }
    return undefined;
  }
}

/** The compiler's figure, right or wrong, is the one that `sizeof` puts into the parser. */
function inBytes(size: Scala): bigint | undefined {
  return classOf(size) === "FixedSized" ? BigInt(Math.ceil(get<number>(size, "n") / 8)) : undefined;
}
