import { parseExpression } from "../../compiler/bridge/syntax.js";
import { isDelimited } from "../../model/first-read.js";
import { formatOf, type Format } from "../../model/format.js";
import { expressionsOf } from "../../model/scope.js";
import { membersOf, partsOf, type DataType } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import { hasRawDefault, itemTypeOf, mayMatchNothing } from "../../model/typing/members.js";
import type { Typed } from "../../model/typing/typed.js";
import { Typer } from "../../model/typing/typer.js";
import { needsLambda } from "./expressions.js";

const UNKNOWN_METHODS = /^(?:bytes\.(?:item|first|last|min|max|index_of)|enum\.to_i)$/;
const nameOf = ({ expression }: Typed) => ("name" in expression ? expression.name : undefined);
const partsIn = (typed: Typed): Typed[] => [typed, ...typed.operands.flatMap(partsIn)];
const holder = (path: string) => path.replace(/::\w+$/, "");

const reads = ({ field }: Member, path: string) =>
  partsOf(field.type).some((type) => type.kind === "user" && type.path === path);

function ofType({ field, owner }: Member, type: DataType): string | undefined {
  const { extent } = field;
  const hasEnding = extent?.terminator !== undefined || extent?.padRight !== undefined;
  if (type.kind === "bits" || type.kind === "bool") return "bit fields";
  if (extent?.toEnd && hasEnding) return "`size-eos` with a terminator or padding";
  if (extent?.padRight !== undefined && extent.padRight === extent.terminator?.bytes.at(-1))
    return "padding that is also a terminator";
  if (!("path" in type)) return undefined;
  if (formatOf(type.path) !== formatOf(owner.path)) return "a type or an enum of another spec";
  if (type.kind === "enum")
    return `${owner.path}::`.startsWith(`${holder(type.path)}::`) ? undefined : "an enum of another type";
  return hasEnding || extent?.toEnd ? "a structure that ends without a `size`" : undefined;
}

/** A schema reads a structure's instances right after its fields, and in the order of their names. */
function isTooEarly(user: Member, { member, operands: [subject] }: Typed): boolean {
  if (!member) return false;
  if (member === user) return true;
  if (!subject)
    return member.role === "instance" && (user.role === "field" || member.field.id >= user.field.id);
  const isOutside = ["_parent", "_root"].includes(nameOf(subject) ?? "");
  return (
    isOutside && (member.role === "instance" || user.role === "instance" || reads(member, user.owner.path))
  );
}

function ofExpression(user: Member, typed: Typed): string | undefined {
  const [name, subject] = [nameOf(typed), typed.operands[0]];
  if (name === "_io") return "`_io`";
  if (UNKNOWN_METHODS.test(typed.method ?? "")) return "the items of bytes, or an enum's `to_i`";
  if (subject && (name === "_parent" || name === "_root") && nameOf(subject) !== "_parent")
    return "the `_parent` or `_root` of a member";
  return isTooEarly(user, typed) ? "a member that Construct has not read yet" : undefined;
}

function ofMember(typer: Typer, member: Member, hasSubstreams: boolean, isRepaired: boolean) {
  const { field, owner, role } = member;
  if (role === "param") return ["params"];
  const isRead = field.value === undefined;
  const isPlaced = field.pos !== undefined && field.io === undefined;
  const typed = (text: string) => {
    const expression = parseExpression(text);
    const locals = ({ name }: { name: string }) => (name === "_" ? itemTypeOf(field) : undefined);
    return expression ? typer.of(expression, { owner, locals }) : [];
  };
  // Construct checks no `valid`.
  const expressions = expressionsOf({ ...field, valid: {} }).flatMap(typed);
  const labels = field.type.kind === "switch" ? field.type.cases.filter(({ value }) => value !== "_") : [];
  const parts = expressions.flatMap(partsIn);
  return [
    field.process !== undefined && "`process`",
    field.parent !== undefined && "`parent`",
    isRead && role === "instance" && !isPlaced && "an instance with `io` or without `pos`",
    // Construct counts a substream's positions from the start of the file.
    isPlaced && hasSubstreams && owner.path.includes("::") && "`pos` where there are substreams",
    isPlaced &&
      [owner.path, formatOf(owner.path)].some((path) => reads(member, path)) &&
      "an instance that recurses",
    isPlaced && field.condition !== undefined && "`pos` together with `if`",
    field.repeat && mayMatchNothing(field) && !hasRawDefault(field) && "a repeated switch without a default",
    !isRead && field.type.kind === "enum" && "a computed enum",
    labels
      .flatMap(({ value }) => typed(value))
      .flatMap(partsIn)
      .some(nameOf) && "a case that is computed",
    !isRepaired &&
      ((isRead && expressions.some(needsLambda)) || parts.some((part) => nameOf(part) === "_index")) &&
      "an expression that only the repairs can write",
    ...(isRead ? partsOf(field.type).map((type) => ofType(member, type)) : []),
    ...parts.map((part) => ofExpression(member, part)),
  ];
}

/** What a spec uses that makes its Construct schema fail, or give wrong values. */
export function obstacles(formats: [Format, ...Format[]], isRepaired: boolean): string[] {
  const [{ types, enums }] = formats;
  const typer = new Typer(formats, parseExpression);
  const hasSubstreams = types
    .flatMap(membersOf)
    .some((field) => partsOf(field.type).some((type) => type.kind === "user" && isDelimited(field, type)));
  const found = types
    .flatMap((type) => [...typer.definitions.membersOf(type).values()])
    .flatMap((member) => ofMember(typer, member, hasSubstreams, isRepaired));
  const isEmpty = enums.some(({ members }) => members.length === 0) && "an enum without members";
  return [...new Set([...found, isEmpty].filter((each) => typeof each === "string"))];
}
