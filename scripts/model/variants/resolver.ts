import { formatOf } from "../format.js";
import type { DataType, Field, TypeDef } from "../type.js";
import { isPath, literalOf, subjectOf, testOf, tidied, type Scope } from "./questions.js";

/** The default case of a switch, and any value that no condition names. */
export const OTHER = "_";

/** What the fields ask about one subject. */
export interface Question {
  values: Set<string>;
  /** A switch without a default case lists all values that make sense. */
  isListed: boolean;
  hasDefault: boolean;
}

const MAX_DEPTH = 4;
const MAX_FIELDS = 1000;

/** The path that the spec gives to a type, which a resolver may have made from it. */
export const writtenPath = (path: string): string => path.replace(/ \d+$/, "");

/** `size: n` with `if: n > 0` has one layout, not two. */
function skipsOnlyEmpty({ condition = "", extent }: Field): boolean {
  const bare = (text: string) => text.replace(/[\s()]/g, "");
  return ["!=0", ">0"].some((test) => bare(condition) === bare(extent?.size ?? "") + test);
}

/** Rewrites a type's fields as they are in a file that gives some answers, and notes what else they ask. */
export class Resolver {
  readonly questions = new Map<string, Question>();
  /** The nested types, rewritten likewise. */
  readonly made: TypeDef[] = [];
  private room = MAX_FIELDS;

  constructor(
    private readonly types: ReadonlyMap<string, TypeDef>,
    private readonly answers: ReadonlyMap<string, string>,
  ) {}

  /** Each field of a type; undefined where it is absent. */
  fieldsOf(type: TypeDef, scope: Scope, depth = 0): (Field | undefined)[] {
    this.room -= type.fields.length;
    return type.fields.map((given) => {
      const field = { ...given };
      const isPresent =
        field.condition === undefined ||
        (skipsOnlyEmpty(field) ? undefined : this.holds(field.condition, scope));
      if (isPresent === false) return undefined;
      if (isPresent) delete field.condition;
      if (field.extent) return this.withSize(field, type, scope);
      const chosen = this.caseOf(field.type, scope);
      return chosen && { ...field, type: this.opened(chosen, field, type, scope, depth) };
    });
  }

  private ask(subject: string, values: string[], more: Partial<Question> = {}): string | undefined {
    const earlier = this.questions.get(subject) ?? { values: [], isListed: false, hasDefault: false };
    this.questions.set(subject, { ...earlier, ...more, values: new Set([...earlier.values, ...values]) });
    return this.answers.get(subject);
  }

  private holds(condition: string, scope: Scope): boolean | undefined {
    const test = testOf(condition, scope);
    const answer = test && this.ask(test.subject, test.values);
    return test && answer !== undefined ? test.values.includes(answer) !== test.isNegated : undefined;
  }

  /** `size: is_wide ? 8 : 4`, written there or in an instance. */
  private withSize(field: Field, owner: TypeDef, scope: Scope): Field {
    const size = field.extent?.size ?? "";
    const text =
      owner.instances.find(({ id, condition }) => id === size && condition === undefined)?.value ?? size;
    const [, condition, ...sizes] =
      /^([^?]+)\? *(\d+|0x[\da-f]+) *: *(\d+|0x[\da-f]+)$/i.exec(tidied(text)) ?? [];
    const isFirst = condition === undefined ? undefined : this.holds(condition, scope);
    return isFirst === undefined
      ? field
      : { ...field, extent: { ...field.extent, fixedBytes: Number(sizes[isFirst ? 0 : 1]) } };
  }

  /** Undefined where no case matches, so that nothing is read. */
  private caseOf(type: DataType, scope: Scope): DataType | undefined {
    if (type.kind !== "switch") return type;
    const subject = subjectOf(type.on, scope);
    const values = type.cases.map(({ value }) => (value === OTHER ? OTHER : literalOf(value)));
    const named = values.flatMap((value) => (value === OTHER ? [] : (value ?? [])));
    if (subject === undefined || values.includes(undefined)) return type;
    const answer = this.ask(
      subject,
      named,
      values.includes(OTHER) ? { hasDefault: true } : { isListed: true },
    );
    return answer === undefined
      ? type
      : type.cases[values.indexOf(named.includes(answer) ? answer : OTHER)]?.type;
  }

  private opened(type: DataType, field: Field, owner: TypeDef, outer: Scope, depth: number): DataType {
    const inner = type.kind === "user" ? this.types.get(type.path) : undefined;
    if (type.kind !== "user" || !inner || inner.sizeBits !== null || depth >= MAX_DEPTH || this.room < 0)
      return type;
    const scope: Scope = (text) => {
      if (literalOf(text) !== undefined || !isPath(text)) return literalOf(text);
      const [first = "", ...rest] = text.split(".");
      // An imported type has a root of its own, and no parent.
      const isKin = formatOf(inner.path) === formatOf(owner.path);
      if (first === "_root") return isKin ? outer(text) : undefined;
      if (first === "_parent") return isKin && field.parent === undefined ? outer(rest.join(".")) : undefined;
      const argument = type.args[inner.params.findIndex(({ id }) => id === first)];
      if (argument !== undefined)
        return (
          literalOf(argument) ??
          (isPath(argument) ? subjectOf([argument, ...rest].join("."), outer) : undefined)
        );
      return field.repeat ? undefined : outer(`${field.id}.${text}`);
    };
    const fields = this.fieldsOf(inner, scope, depth + 1).filter((each) => each !== undefined);
    const path = `${inner.path} ${this.made.length}`;
    this.made.push({ ...inner, path, fields });
    return { ...type, path };
  }
}
