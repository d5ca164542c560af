// Every address and anchor of the site is decided here. Names in a spec have no hyphen, so anchors are unique.
import { packedFiles } from "./packed.js";

const dashed = (path: string) => path.replaceAll("::", "-");

/** Anchors on a format's overview. `type` and `path` are model paths: `gzip::flags`. */
export const anchors = {
  type: (path: string) => `type-${dashed(path)}`,
  /** A field, instance or param. */
  field: (type: string, id: string) => `field-${dashed(type)}-${id}`,
  enum: (path: string) => `enum-${dashed(path)}`,
  member: (path: string, id: string) => `member-${dashed(path)}-${id}`,
  /** On `/-/changes/`. It goes by `Spec.file`, as an id may be missing or used twice. */
  changesOf: (file: string) =>
    `spec-${file
      .replace(/\.ksy$/, "")
      .replaceAll("/", "--")
      .replace(/[^\w-]/gu, (character) => `.${character.codePointAt(0)?.toString(16)}.`)}`,
};

/** A category's folder name: any tag gives a safe one, and different tags give different ones. */
export const categorySlug = (tag: string): string =>
  tag.replace(/[^a-z0-9_-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`).slice(0, 200);

/**
 * Addresses under `base`. `slug` is a format's folder: its id, unless two specs have one id. In a compact site,
 * some lead to a compressed file, and then a fragment names what is wanted from it.
 */
export function addressesUnder(base: string, isCompact = false) {
  const inFormat = (slug: string, name: string) =>
    `${base}${slug}/${name.split("/").map(encodeURIComponent).join("/")}`;
  return {
    home: base,
    xref: `${base}xref.html`,
    notFound: `${base}404.html`,
    catalogue: `${base}formats.json`,
    sitemap: `${base}sitemap.xml`,
    problems: `${base}-/problems/`,
    changes: `${base}-/changes/`,
    inspect: `${base}-/inspect/`,
    search: `${base}-/search/`,
    category: (tag: string) => `${base}-/category/${categorySlug(tag)}/`,
    /** A file that belongs to no format. */
    shared: (name: string) => `${base}-/${name}`,
    format: (slug: string) => `${base}${slug}/`,
    /** Any file in a format's folder. */
    inFormat,
    target: (slug: string, target: string) => inFormat(slug, `${target}.html`),
    specPage: (slug: string) => inFormat(slug, "ksy.html"),
    spec: (slug: string) => inFormat(slug, `${slug}.ksy`),
    model: (slug: string) => inFormat(slug, "format.json"),
    diagram: (slug: string) => inFormat(slug, `${slug}.svg${isCompact ? ".gz" : ""}`),
    bundle: (slug: string, target: string) =>
      inFormat(slug, isCompact ? packedFiles.parser(target) : `${slug}-${target}.zip`),
    source: (slug: string, target: string, file: string) =>
      isCompact
        ? `${inFormat(slug, packedFiles.parser(target))}#${encodeURIComponent(file)}`
        : inFormat(slug, `src/${target}/${file}`),
  };
}

export type Addresses = ReturnType<typeof addressesUnder>;
