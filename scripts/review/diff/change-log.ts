import { anchors } from "../../model/addresses.js";
import type { Break, Change, ChangeKind } from "../../model/change.js";
import { isInternal } from "../../model/custom-keys.js";
import { formatOf } from "../../model/format.js";
import type { EnumDef, EnumMember, Field, TypeDef } from "../../model/type.js";
import { code } from "./wording.js";

/** What a change is about. */
export type Subject = Pick<Change, "path" | "subject" | "anchor" | "line"> & {
  name: string;
  /** A helper that programs are not meant to use. */
  isInternal?: boolean;
};

/** What a change breaks, or that no parser behaves differently. */
export type Effect = Break[] | "docs";
export const CODE: Break[] = ["code"];
export const DATA: Break[] = ["data"];
export const BOTH: Break[] = ["code", "data"];
export const NOTHING: Break[] = [];

const local = (path: string) => path.slice(formatOf(path).length + 2);

export const subjects = {
  format: (id: string): Subject => ({ subject: "format", path: id, name: id }),
  type: ({ path, line }: TypeDef): Subject =>
    local(path)
      ? { subject: "type", path, name: local(path), line, anchor: anchors.type(path) }
      : subjects.format(path),
  enum: ({ path, line }: EnumDef): Subject => ({
    subject: "enum",
    path,
    name: local(path),
    line,
    anchor: anchors.enum(path),
  }),
  member: ({ path }: EnumDef, { id, line }: EnumMember): Subject => ({
    subject: "member",
    path: `${path}::${id}`,
    name: `${local(path)}::${id}`,
    line,
    anchor: anchors.member(path, id),
  }),
  /** Programs were written against `earlier`, so that is what must have been internal. */
  field: (owner: TypeDef, field: Field, earlier = field): Subject => ({
    subject: owner.fields.includes(field) ? "field" : owner.params.includes(field) ? "param" : "instance",
    path: `${owner.path}.${field.id}`,
    name: local(owner.path) ? `${local(owner.path)}.${field.id}` : field.id,
    line: field.line,
    anchor: anchors.field(owner.path, field.id),
    isInternal: !owner.params.includes(field) && isInternal(earlier),
  }),
};

/** "field `flags.has_crc`" */
export const titleOf = ({ subject, name }: Subject): string =>
  `${subject === "member" ? "enum member" : subject} ${code(name)}`;

/** Collects the changes of one format. */
export class ChangeLog {
  readonly changes: Change[] = [];
  /** The change that may have resized or displaced a field, to which shifted offsets are put down. */
  readonly causes = new Map<Field, Change>();

  constructor(readonly format: string) {}

  add(about: Subject, kind: ChangeKind, effect: Effect, message: string): Change {
    const { path, subject, anchor, line } = about;
    const place = kind === "removed" ? {} : { ...(anchor && { anchor }), ...(line && { line }) };
    const breaks = effect === "docs" ? [] : effect.filter((what) => what !== "code" || !about.isInternal);
    const impact = effect === "docs" ? "docs" : breaks.length > 0 ? "breaking" : "compatible";
    const name = `${kind} ${subject === "sample" ? `${path}/${about.name}` : path}`;
    const change: Change = {
      format: this.format,
      path,
      subject,
      kind,
      impact,
      breaks,
      name,
      message,
      ...place,
    };
    this.changes.push(change);
    return change;
  }

  /** Adds a change whose message starts with what it is about; `rest` brings its own space or colon. */
  say(about: Subject, kind: ChangeKind, effect: Effect, rest: string): Change {
    return this.add(about, kind, effect, titleOf(about) + rest);
  }

  /** Like `say`, for a message that ends in a list. Reports give the items of a long one a line each. */
  list(about: Subject, kind: ChangeKind, effect: Effect, rest: string, items: string[]): Change {
    const change = this.say(about, kind, effect, `${rest}: ${items.join("; ")}`);
    return items.length > 1 ? Object.assign(change, { details: items }) : change;
  }

  notes(about: Subject, difference: string | undefined): void {
    if (difference) this.say(about, "documented", "docs", `: ${difference}`);
  }
}
