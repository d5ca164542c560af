import { limits } from "../limits.js";
import type { FormatInfo } from "../model/format.js";
import type { Described } from "../model/type.js";
import type { SpecDocument } from "./document.js";
import { child, entriesOf, itemsOf, textOf, textsOf, type YamlNode } from "./node.js";
import { compilerText } from "./scalar.js";

const ID_IN_BROKEN_YAML = /^meta:[ \t]*\n(?:[ \t].*\n){0,40}?[ \t]{1,4}id: *["']?(\w+)["']?[ \t]*(?:#.*)?$/m;

/** A valid `meta/id`. It is found even in broken YAML, so that a typo does not move the format's page. */
export function declaredId({ root, text }: SpecDocument): string | null {
  const node = child(root, "meta", "id");
  const id = node?.kind === "scalar" && node.value !== null ? compilerText(node.value) : undefined;
  const found = root ? id : ID_IN_BROKEN_YAML.exec(text)?.[1];
  return found !== undefined && /^[a-z][a-z0-9_]*$/.test(found) && found.length <= limits.idLength
    ? found
    : null;
}

/** A stand-in id, made from the file name, for a spec that declares none. */
export function idFromFileName(file: string): string {
  const stem = file.replace(/^.*\/|\.ksy$/gi, "").toLowerCase();
  return (
    stem
      .replace(/[^a-z0-9_]+/g, "_")
      .replace(/^_+|_+$/g, "")
      .slice(0, limits.idLength) || "unnamed"
  );
}

/** Reads what a spec says about itself, leniently: the spec need not compile. */
export function readInfo(document: SpecDocument): FormatInfo {
  const { file, root } = document;
  const meta = child(root, "meta");
  const list = (key: string) => unique(textsOf(child(meta, key)).map((text) => text.trim()));
  const id = declaredId(document) ?? idFromFileName(file);
  const applications = list("application");
  const extensions = unique(list("file-extension").map((extension) => extension.replace(/^\*?\./, "")));
  const xref = itemsOf(child(meta, "xref")).flatMap((item) => keyedTexts(item, () => true));
  const [folder, ...below] = file.split("/");
  const topFolder = folder && folder !== ".." && below.length > 0 ? [folder] : [];
  return {
    id,
    file,
    title: list("title").join(", ") || defaultTitle(extensions, applications) || id,
    categories: unique([...topFolder, ...list("tags")].map((tag) => tag.normalize().toLowerCase())),
    applications,
    extensions,
    mime: unique(xref.flatMap(({ key, values }) => (key === "mime" ? values : []))),
    license: list("license").join(" OR ") || null,
    ksVersion: textOf(child(meta, "ks-version")) ?? null,
    xref: xref.filter(({ key }) => key !== "mime"),
    custom: [...keyedTexts(meta, isCustom), ...keyedTexts(root, isCustom)],
    doc: textOf(child(root, "doc")) ?? null,
    docRefs: unique(textsOf(child(root, "doc-ref"))),
  };
}

/** The documentation keys of a type, field or enum member. Absent ones are left out. */
export function readDescription(node: YamlNode | undefined, line: number): Described {
  const doc = textOf(child(node, "doc"));
  const docRefs = unique(textsOf(child(node, "doc-ref")));
  const origIds = textsOf(child(node, "-orig-id"));
  const custom = keyedTexts(node, (key) => isCustom(key) && key !== "-orig-id");
  return {
    line,
    ...(doc !== undefined && { doc }),
    ...(docRefs.length > 0 && { docRefs }),
    ...(origIds.length > 0 && { origIds }),
    ...(custom.length > 0 && { custom }),
  };
}

const isCustom = (key: string): boolean => key.startsWith("-");

const unique = (texts: string[]): string[] => [...new Set(texts.filter(Boolean))];

function keyedTexts(node: YamlNode | undefined, wanted: (key: string) => boolean): FormatInfo["xref"] {
  return entriesOf(node)
    .filter(([key]) => wanted(key))
    .map(([key, { value }]) => ({ key, values: textsOf(value) }))
    .filter(({ values }) => values.length > 0);
}

function defaultTitle(extensions: string[], applications: string[]): string {
  const makers = applications.join(", ");
  if (extensions.length === 0) return makers && `File format of ${makers}`;
  const files = `${extensions.map((extension) => `.${extension}`).join(", ")} file format`;
  return makers ? `${files} of ${makers}` : files;
}
