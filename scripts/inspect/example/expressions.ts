import type { Expression } from "../../model/expression.js";
import { constantOf, type Typed } from "../../model/typing/typed.js";
import { Stuck, type Course, type Decision } from "./plan.js";
import { between, truth } from "./solver.js";
import type { Subject } from "./subject.js";
import { constant, operation, whole, type Term } from "./terms.js";
import { isTerm, type List, type Scope, type Slot, type Struct, type Value } from "./values.js";
import type { Window } from "./window.js";

/** An expression has no value here. That is no fault in a branch that can be avoided. */
export class Unusable extends Stuck {}

const [TRUE, FALSE] = [constant(true), constant(false)];

/** Turns the spec's expressions into terms. It is as strict as the strictest language. */
export class Evaluator {
  constructor(
    private readonly subject: Subject,
    private readonly course: Course,
    private readonly member: (owner: Struct, id: string) => Slot | undefined,
  ) {}

  slot(text: string, scope: Scope): Slot {
    return this.lookUp(this.subject.typed(text, scope.owner.type), scope);
  }

  value(text: string, scope: Scope): Value {
    return this.present(this.subject.typed(text, scope.owner.type), scope);
  }

  term(text: string, scope: Scope): Term {
    return this.scalar(this.subject.typed(text, scope.owner.type), scope);
  }

  private unusable(reason: string, blame?: Decision, wantedType?: string): Unusable {
    return new Unusable(this.course.place, reason, blame, wantedType);
  }

  private present(typed: Typed, scope: Scope): Value {
    const { value, decision } = this.lookUp(typed, scope);
    if (value) return value;
    const { expression } = typed;
    throw this.unusable(
      `it uses ${"name" in expression ? `\`${expression.name}\`` : "a value"}, which is absent`,
      decision,
    );
  }

  private scalar(typed: Typed, scope: Scope): Term {
    const { value = this.present(typed, scope), decision } = this.lookUp(typed, scope);
    if (isTerm(value)) return value;
    throw this.unusable("it computes with a structure", decision);
  }

  private lookUp(typed: Typed, scope: Scope): Slot {
    const { expression, operands } = typed;
    const [first, second, third] = operands as [Typed, Typed, Typed];
    const plain = (value: Value | undefined): Slot => ({ value, decision: undefined });
    if ("name" in expression && expression.name === "_sizeof")
      return plain(constant(constantOf(typed) ?? 0n));
    switch (expression.kind) {
      case "int":
      case "enum":
      case "sizeof":
      case "bitsizeof":
        return plain(constant(constantOf(typed) ?? 0n));
      case "float":
        return plain(constant(Number(expression.value)));
      case "string":
      case "bool":
        return plain(constant(expression.value));
      case "name":
        if (expression.name === "_" && scope.item) return scope.item;
        return expression.name === "_index"
          ? plain(whole(scope.index ?? 0))
          : this.inStruct(scope.owner, expression.name);
      case "attribute":
      case "call":
      case "subscript":
        return this.method(methodOf(expression), operands, scope);
      case "cast":
        if (typed.type.kind === "user") this.aimAtItem(first, typed.type.path, scope);
        return this.cast(this.lookUp(first, scope), typed);
      case "conditional":
        return this.choice(
          this.scalar(first, scope),
          () => this.lookUp(second, scope),
          () => this.lookUp(third, scope),
        );
      case "interpolation":
        return plain(
          operands.reduce((text, each) => operation("+", text, this.scalar(each, scope)), constant("")),
        );
      case "list":
        if (typed.type.kind !== "bytes")
          return plain({
            kind: "list",
            items: operands.map((each) => this.lookUp(each, scope)),
            decision: undefined,
          });
        return plain(constant(Uint8Array.from(operands, (each) => Number(constantOf(each)))));
      case "operation":
        return plain(this.operate(expression.operator, operands, scope));
    }
  }

  private inStruct(owner: Struct, name: string): Slot {
    const links: Record<string, Value | undefined> = {
      _io: owner.io,
      _parent: owner.parent,
      _root: owner.root,
    };
    if (Object.hasOwn(links, name)) return { value: links[name], decision: undefined };
    const slot = this.member(owner, name);
    if (!slot) throw this.unusable(`it uses \`${name}\` before that is read`);
    return slot;
  }

  /** For `items[index].body.as<type>`, moves the index to an item that has the type. */
  private aimAtItem(subject: Typed, type: string, scope: Scope, names: string[] = []): void {
    const { expression, operands } = subject;
    const [first, second] = operands as [Typed, Typed];
    if (expression.kind === "attribute")
      return this.aimAtItem(first, type, scope, [expression.name, ...names]);
    const list = expression.kind === "subscript" ? this.present(first, scope) : undefined;
    if (list?.kind !== "list") return;
    const term = this.scalar(second, scope);
    const aims = list.items.flatMap(({ value }, index) => {
      const end = names.reduce(
        (at, name) => (at?.kind === "struct" ? at.slots.get(name)?.value : undefined),
        value,
      );
      return end?.kind === "struct" && end.type.path === type ? { term, target: BigInt(index) } : [];
    });
    const start = this.course.plan.random(this.course.place.path, aims.length || 1);
    this.course.solver.solve([...aims.slice(start), ...aims].slice(0, 4));
  }

  private cast(slot: Slot, { type }: Typed): Slot {
    const { value, decision } = slot;
    if (value?.kind === "list" && type.kind === "bytes") {
      const bytes = value.items.flatMap((item) => (isTerm(item.value) ? item.value : []));
      return {
        decision,
        value: bytes.reduce((all, byte) => operation("append", all, byte), constant(new Uint8Array())),
      };
    }
    const held = isTerm(value) ? this.course.memory.valueOf(value) : undefined;
    if (type.kind === "float" && isTerm(value) && typeof held === "bigint")
      return { decision, value: operation("+", value, constant(0)) };
    const isRight =
      type.kind === "user"
        ? value?.kind === "struct" && value.type.path === type.path
        : type.kind === "bytes"
          ? held instanceof Uint8Array
          : !["int", "string"].includes(type.kind) ||
            typeof held === (type.kind === "int" ? "bigint" : "string");
    if (isRight || !value) return slot;
    throw this.unusable(
      "it casts a value to a type that the value does not have",
      decision,
      type.kind === "user" ? type.path : undefined,
    );
  }

  /** Both branches are kept where that is possible, so that the condition stays free. */
  private choice(condition: Term, whenTrue: () => Slot, whenFalse: () => Slot): Slot {
    const { course } = this;
    if (condition.kind === "constant") return (condition.value ? whenTrue : whenFalse)();
    const [yes, no] = [whenTrue, whenFalse].map((branch) => {
      const { place } = course;
      try {
        return branch();
      } catch (error) {
        if (!(error instanceof Unusable)) throw error;
        course.place = place;
        return error;
      }
    }) as [Slot | Unusable, Slot | Unusable];
    const valueOf = (branch: Slot | Unusable) => (branch instanceof Unusable ? undefined : branch.value);
    const [a, b] = [valueOf(yes), valueOf(no)];
    if (isTerm(a) && isTerm(b)) return { value: operation("?:", condition, a, b), decision: undefined };
    let side = course.memory.valueOf(condition) === true;
    if (!(side ? a : b) && (side ? b : a) && course.solver.solve(truth(condition, !side))) side = !side;
    course.memory.pin(condition);
    const taken = side ? yes : no;
    if (taken instanceof Unusable) throw taken;
    return taken;
  }

  private operate(operator: string, [first, second]: Typed[], scope: Scope): Value | undefined {
    const left = this.scalar(first as Typed, scope);
    if (!second)
      return operator === "not"
        ? operation("?:", left, FALSE, TRUE)
        : operation("-", whole(operator === "~" ? -1 : 0), left);
    if (operator === "and" || operator === "or") {
      const rest = () => ({ value: this.scalar(second, scope), decision: undefined });
      const known = () => ({ value: operator === "or" ? TRUE : FALSE, decision: undefined });
      return (operator === "or" ? this.choice(left, known, rest) : this.choice(left, rest, known)).value;
    }
    const right = this.scalar(second, scope);
    const result = operation(operator, left, right);
    const isDivision = operator === "/" || operator === "%";
    return this.defined(
      result,
      isDivision || operator === "<<" || operator === ">>"
        ? between(right, isDivision ? 1 : 0, isDivision ? Infinity : 31)
        : [],
    );
  }

  /** Where an operation has no result, as on a text that is no number, changes its operands so that it has one. */
  private defined(term: Term, aims: ReturnType<typeof truth>): Term {
    const { course } = this;
    if (course.memory.valueOf(term) === undefined && !course.lastWish)
      course.need(aims, this.unusable("its expression cannot be computed within 64 bits"));
    return term;
  }

  private method(name: string, [first, ...args]: Typed[], scope: Scope): Slot {
    const subject = this.present(first as Typed, scope);
    if (subject.kind === "struct") return this.inStruct(subject, name);
    const terms = args.map((each) => this.scalar(each, scope));
    if (subject.kind === "list") return this.inList(subject, name, terms[0]);
    const plain = (value: Value): Slot => ({ value, decision: undefined });
    if (subject.kind === "stream") return plain(inStream(subject, name));
    const held = this.course.memory.valueOf(subject);
    if (name === "to_i" && typeof held === "bigint") return plain(subject);
    if (name === "to_i" && terms.length === 0) terms.push(whole(10));
    const result = operation(name, subject, ...terms);
    const target = name === "to_s" || name === "substring" ? "a".repeat(lengthOf(held, terms)) : 1n;
    return plain(this.defined(result, [{ term: result, target, accepts: (value) => value !== undefined }]));
  }

  private inList({ items, decision }: List, name: string, index: Term | undefined): Slot {
    const { course } = this;
    if (name === "size") return { value: whole(items.length), decision };
    const missing = this.unusable("it uses an item that the array does not have", decision);
    if (name === "min" || name === "max") {
      const terms = items.flatMap(({ value }) => (isTerm(value) ? value : []));
      const better = (a: Term, b: Term) => operation("?:", operation(name === "min" ? "<" : ">", a, b), a, b);
      if (terms.length === 0) throw missing;
      return { value: terms.reduce(better), decision };
    }
    let at = name === "last" ? items.length - 1 : index ? course.memory.numberOf(index) : 0;
    if (index && !(at in items) && items.length > 0)
      at = course.need(between(index, 0, items.length - 1), missing) ? course.memory.numberOf(index) : 0;
    if (index) course.memory.pin(index);
    const item = items[at];
    if (!item) throw missing;
    return item;
  }
}

function methodOf(expression: Expression): string {
  if (expression.kind === "call" && expression.operands[0]) return methodOf(expression.operands[0]);
  return expression.kind === "attribute" ? expression.name : "item";
}

function inStream(stream: Window, name: string): Term {
  const pos = stream.cursor.isDrained ? stream.size : whole(stream.pos);
  if (name !== "eof") return name === "size" ? stream.size : pos;
  return stream.cursor.bit % 8 === 0 ? operation(">=", pos, stream.size) : FALSE;
}

/** The length that the text from `to_s` or `substring` must have. */
function lengthOf(subject: unknown, [from, to]: Term[]): number {
  if (subject instanceof Uint8Array) return subject.length;
  return from?.kind === "constant" && to?.kind === "constant"
    ? Math.max(Number(to.value) - Number(from.value), 0)
    : 0;
}
