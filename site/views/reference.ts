import { anchors, type Addresses } from "../../scripts/model/addresses.js";
import type { OverviewContent } from "../../scripts/model/built.js";
import { gravestFirst, type Impact } from "../../scripts/model/change.js";
import { isFlags } from "../../scripts/model/custom-keys.js";
import { formatOf, nameOf } from "../../scripts/model/format.js";
import type { FormatContext } from "../../scripts/model/pages.js";
import { membersOf, partsOf, type EnumDef, type TypeDef } from "../../scripts/model/type.js";
import { findUses } from "../../scripts/model/uses.js";
import { code, link, type Phrase } from "./phrase.js";

/** Knows what each name on a format's overview refers to, and where that is shown. */
export class Reference {
  readonly types = new Map<string, TypeDef>();
  readonly enums = new Map<string, EnumDef>();
  /** The enums whose members some field here combines as bits. */
  readonly flagEnums = new Set<string>();
  private readonly uses = new Map<string, Phrase[]>();
  private readonly impacts = new Map<string, Impact>();

  constructor(
    private readonly urls: Addresses,
    private readonly context: FormatContext,
    readonly content: OverviewContent,
  ) {
    for (const { types, enums } of content.formats) {
      for (const type of types) this.types.set(type.path, type);
      for (const each of enums) this.enums.set(each.path, each);
    }
    for (const field of (content.formats[0]?.types ?? []).flatMap(membersOf).filter(isFlags))
      for (const part of partsOf(field.type)) if (part.kind === "enum") this.flagEnums.add(part.path);
    const own = content.formats.slice(0, 1).flatMap((format) => findUses(format, content.formats));
    for (const use of [...own, ...context.usesElsewhere]) {
      const page = "slug" in use ? urls.format(String(use.slug)) : "";
      const key = `${use.kind} ${use.path}`;
      const places = this.uses.get(key) ?? [];
      places.push(
        code(
          link(`${this.shortName(use.owner)}.${use.field}`, `${page}#${anchors.field(use.owner, use.field)}`),
        ),
      );
      this.uses.set(key, places);
    }
    // The gravest change is set last.
    for (const { anchor, affected = [], impact } of gravestFirst(context.changes).reverse())
      for (const each of anchor ? [anchor, ...affected] : affected) this.impacts.set(each, impact);
  }

  /** The address of an anchor on the page of the format that defines `path`, if the site has that page. */
  href(path: string, anchor: string): string | undefined {
    const id = formatOf(path);
    if (id === this.context.entry.id) return `#${anchor}`;
    const slug = this.context.reachable.find((format) => format.id === id)?.slug;
    return slug && `${this.urls.format(slug)}#${anchor}`;
  }

  /** A path without the id of this page's format. */
  shortName(path: string): string {
    const prefix = `${this.context.entry.id}::`;
    return path.startsWith(prefix) ? path.slice(prefix.length) : path;
  }

  /** A link to a type's or an enum's definition. */
  definition(kind: "type" | "enum", path: string): Phrase {
    const isDefined = (kind === "type" ? this.types : this.enums).has(path);
    const name = formatOf(path) === this.context.entry.id ? nameOf(path) : path;
    return code(link(name, isDefined ? this.href(path, anchors[kind](path)) : undefined));
  }

  /** Links to the fields that use a type or enum. */
  usesOf(kind: "type" | "enum", path: string): Phrase[] {
    return this.uses.get(`${kind} ${path}`) ?? [];
  }

  /** The address of a line of the spec. */
  lineHref(line: number): string {
    const { spec, fullSpec } = this.content;
    if (line >= 1 && line <= spec.shownLines) return `#L${line}`;
    if (!fullSpec || line < 1 || line > fullSpec.shownLines) return "#spec";
    return `${this.urls.specPage(this.context.entry.slug)}#L${line}`;
  }

  /** In a preview, how the thing at an anchor has changed, and where that is explained. */
  changeAt(anchor: string): { impact: Impact; href: string } | undefined {
    const impact = this.impacts.get(anchor);
    return impact && { impact, href: `${this.urls.changes}#${anchors.changesOf(this.context.entry.file)}` };
  }
}
