import type { Expression } from "../../model/expression.js";
import type { TypeDef } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import type { Bounds } from "../../model/typing/methods.js";
import { ANY_64, POSITION, signed } from "../../model/typing/range.js";
import type { Typed } from "../../model/typing/typed.js";
import { Typer } from "../../model/typing/typer.js";
import { combine, valueTypeOf, type ValueType } from "../../model/typing/value-type.js";
import { casesOf, isDataType, pathOf } from "../bridge/data-types.js";
import type { Precompiled } from "../bridge/parsed.js";
import { call, classOf, get, isA, type Scala } from "../bridge/scala.js";
import { INTERNAL_NAME, parseExpression, syntaxOf, toExpression, unmarked } from "../bridge/syntax.js";
import { describeDataType } from "../describe/data-type.js";
import { currentJob, type Job } from "./session.js";

/** The official languages are exact only as far as 64 bits go. */
const MACHINE: Bounds = { limit: ANY_64, converted: signed(64), position: POSITION };
const LOCALS = new Set(["_", "_on", "_buf", INTERNAL_NAME]);

interface Typing {
  typer: Typer;
  known: WeakMap<Expression, Typed>;
}

const typings = new WeakMap<Precompiled, Map<Partial<Bounds> | undefined, Typing>>();

function typingOf({ compiled, repairs }: Job): Typing {
  const byBounds = typings.get(compiled) ?? new Map<Partial<Bounds> | undefined, Typing>();
  const bounds = repairs.dialect?.bounds;
  const typing = byBounds.get(bounds) ?? {
    typer: new Typer(compiled.formats, parseExpression, { ...MACHINE, ...bounds }),
    known: new WeakMap(),
  };
  typings.set(compiled, byBounds.set(bounds, typing));
  return typing;
}

export const typerOf = (job: Job = currentJob()): Typer => typingOf(job).typer;

const paths = new WeakMap<Scala, string>();

/** The model of the type that a compiler or a translator is writing. */
export function ownerOf(writer: Scala): TypeDef {
  const provider = get(writer, isA(writer, "translators.TypeDetector") ? "provider" : "typeProvider");
  const spec = get(provider, "nowClass");
  if (!paths.has(spec)) paths.set(spec, unmarked(pathOf(spec)));
  return typerOf().definitions.types.get(paths.get(spec) ?? "") as TypeDef;
}

/** The member of that type which an identifier names, or whose raw bytes it names. */
export function memberOf(writer: Scala, id: Scala): Member | undefined {
  const kind = classOf(id);
  if (kind === "RawIdentifier") return memberOf(writer, get(id, "innerId"));
  if (!["NumberedIdentifier", "NamedIdentifier", "InstanceIdentifier"].includes(kind)) return undefined;
  const name = kind === "NumberedIdentifier" ? `_unnamed${get<number>(id, "idx")}` : get<string>(id, "name");
  return typerOf().definitions.membersOf(ownerOf(writer)).get(unmarked(name));
}

/** An expression that a translator is about to write, with its types and ranges. */
export function typedOf(translator: Scala, ast: Scala): Typed {
  const [{ typer, known }, expression] = [typingOf(currentJob()), toExpression(ast)];
  let typed = known.get(expression);
  if (typed) return typed;
  const remember = (each: Typed) => {
    known.set(each.expression, each);
    each.operands.forEach(remember);
  };
  const used: Expression[] = [];
  typed = typer.of(expression, {
    owner: ownerOf(translator),
    locals(name) {
      if (!LOCALS.has(name.name)) return undefined;
      used.push(name);
      return toValueType(call(translator, "detectTypeRaw", syntaxOf(name)));
    },
  });
  // The compiler has one tree for the subjects of all switches.
  if (used.length === 0) remember(typed);
  return typed;
}

const valueTypes = new WeakMap<Scala, ValueType>();

/** What one of the compiler's data types holds. */
export function toValueType(type: Scala): ValueType {
  let held = valueTypes.get(type);
  if (!held) valueTypes.set(type, (held = findValueType(type)));
  return held;
}

function findValueType(type: Scala): ValueType {
  if (isDataType(type, "SwitchType")) return casesOf(type).map(toValueType).reduce(combine);
  if (isDataType(type, "ArrayType")) return { kind: "array", item: toValueType(get(type, "elType")) };
  if (isWide(type)) return { kind: "int", range: ANY_64 };
  const described = valueTypeOf(describeDataType(type, undefined, { isDynamic: false, isRead: false }));
  return "path" in described ? { ...described, path: unmarked(described.path) } : described;
}

/** The width, in bytes, of the data type that stands for `wide`. The compiler has no such type of its own. */
export const WIDE_BYTES = 16;

export const isWide = (type: Scala): boolean =>
  isDataType(type, "IntMultiType") && get<number>(get(type, "width"), "width") === WIDE_BYTES;
