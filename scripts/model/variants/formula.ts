// The logic of a condition: `and`, `or` and `not` over comparisons of something in the file with a literal.
import { formatOf } from "../format.js";
import { findEnum } from "../scope.js";
import { membersOf, type EnumDef, type Field, type TypeDef } from "../type.js";
import { isPath, literalOf } from "./questions.js";

/** `leaf` is the same text wherever it stands for the same value. */
export interface Atom {
  leaf: string;
  operator: string;
  literal: string;
  /** The bits that the leaf can have, where it is known not to be negative. */
  mask: bigint | undefined;
}

export type Formula = Atom | { operator: "and" | "or" | "not"; parts: Formula[] };

/** A type, and the path that leads to it from the type that is being laid out. */
interface Site {
  type: TypeDef;
  prefix: string[];
}

const MAX_DEPTH = 6;
const MIRRORED: Record<string, string> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** The text with all that is inside brackets, quotes and casts blanked out. */
function outline(text: string): string {
  let depth = 0;
  return text
    .replace(/"(?:\\.|[^"\\])*"|'[^']*'|(?:\.as|sizeof)<[^>]*>|<<|>>/g, (part) => "#".repeat(part.length))
    .replace(/./gs, (character) => {
      if (")]".includes(character)) depth--;
      const shown = depth > 0 ? "#" : character;
      if ("([".includes(character)) depth++;
      return shown;
    });
}

function unwrapped(text: string): string {
  const trimmed = text.trim();
  return /^\(#*\)$/.test(outline(trimmed)) ? unwrapped(trimmed.slice(1, -1)) : trimmed;
}

function split(text: string, separator: RegExp): string[] {
  let start = 0;
  return outline(text)
    .split(separator)
    .map(({ length }) => text.slice(start, (start += length)));
}

/** Reads the conditions of one type, through the value instances that they name. */
export class Formulas {
  constructor(
    private readonly owner: TypeDef,
    private readonly types: ReadonlyMap<string, TypeDef>,
    private readonly enums: Map<string, EnumDef>,
  ) {}

  /** The formula of `subject == literal`. */
  of(subject: string, literal: string): Formula {
    return this.compare(subject, "==", literal, { type: this.owner, prefix: [] }, 0);
  }

  private compare(written: string, operator: string, literal: string, site: Site, depth: number): Formula {
    const text = unwrapped(written);
    const { field, at, leaf } = this.resolve(text, site);
    const isAlias = field?.value !== undefined && field.type.kind !== "enum" && !/\b_io\b/.test(field.value);
    if (isAlias && depth < MAX_DEPTH)
      return this.compare(field.value ?? "", operator, literal, at, depth + 1);
    const isTruth = (literal === "true" || literal === "false") && /^[=!]=$/.test(operator);
    const logic = isTruth && this.logic(text, site, depth);
    if (!logic) return { leaf, operator, literal, mask: maskOf(text, field) };
    return (literal === "true") === (operator === "==") ? logic : { operator: "not", parts: [logic] };
  }

  private logic(text: string, site: Site, depth: number): Formula | undefined {
    const truth = (part: string) => this.compare(part, "==", "true", site, depth);
    if (outline(text).includes("?")) return undefined;
    for (const operator of ["or", "and"] as const) {
      const parts = split(text, new RegExp(`\\b(${operator})\\b`)).filter((_, index) => index % 2 === 0);
      if (parts.length > 1) return { operator, parts: parts.map(truth) };
    }
    if (/^not\b/.test(text)) return { operator: "not", parts: [truth(text.slice(3))] };
    const [left = "", operator = "", right = "", more] = split(text, /([=!]=|[<>]=?)/);
    if (operator === "" || more !== undefined) return undefined;
    const [first, second] = [left, right].map((side) => this.constant(unwrapped(side), site));
    const literal = second ?? first;
    if (literal === undefined || (operator in MIRRORED && !/^\d/.test(literal))) return undefined;
    return second === undefined
      ? this.compare(right, MIRRORED[operator] ?? operator, literal, site, depth)
      : this.compare(left, operator, literal, site, depth);
  }

  /** A literal, an enum member's number, or an instance that only names a literal. */
  private constant(text: string, site: Site): string | undefined {
    const [, path, member] = /^([\w:]+)::(\w+)\.to_i$/.exec(text) ?? [];
    if (path === undefined) return literalOf(this.resolve(text, site).field?.value ?? text);
    return findEnum(this.enums, site.type, path.split("::"))?.members.find(({ id }) => id === member)?.value;
  }

  private resolve(text: string, site: Site): { field?: Field | undefined; at: Site; leaf: string } {
    const opaque = {
      at: site,
      leaf: literalOf(text) ?? `${site.prefix.join(".")}(${text.replace(/ (?!.*["'])/g, "")})`,
    };
    if (!isPath(text) || literalOf(text) !== undefined) return opaque;
    const steps = text.split(".");
    const last = steps.pop() ?? "";
    const at = steps.reduce<Site | undefined>((from, step) => from && this.step(from, step), site);
    const field = at && [...at.type.params, ...membersOf(at.type)].find(({ id }) => id === last);
    return at && field ? { field, at, leaf: [...at.prefix, last].join(".") } : opaque;
  }

  private step({ type, prefix }: Site, name: string): Site | undefined {
    const root = formatOf(this.owner.path);
    const held = membersOf(type).find(({ id, repeat }) => id === name && !repeat)?.type;
    const path =
      name === "_root" ? root : name === "_parent" ? type.parent : held?.kind === "user" && held.path;
    const next = path ? this.types.get(path) : undefined;
    // An imported type has a root of its own, and no parent.
    if (!next || (name.startsWith("_") && formatOf(type.path) !== root)) return undefined;
    if (name === "_root") return { type: next, prefix: this.owner.path === root ? [] : [name] };
    const isBack = name === "_parent" && /^[a-z]/.test(prefix.at(-1) ?? "");
    return { type: next, prefix: isBack ? prefix.slice(0, -1) : [...prefix, name] };
  }
}

function maskOf(text: string, field: Field | undefined): bigint | undefined {
  const type = field?.value === undefined ? field?.type : undefined;
  if (type?.kind === "bits") return (1n << BigInt(type.bits)) - 1n;
  if (type?.kind === "int" && !type.signed && type.bytes) return (1n << BigInt(type.bytes * 8)) - 1n;
  const parts = /[|^?]/.test(outline(text)) ? [] : split(text, /(&)/);
  const literal = parts.length === 3 ? literalOf(parts[2] ?? "") : undefined;
  return literal !== undefined && /^\d/.test(literal) ? BigInt(literal) : undefined;
}
