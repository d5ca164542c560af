import { markOf, reversedMark } from "../../../scripts/model/marks.js";
import type { CatalogueEntry } from "../../../scripts/model/pages.js";
import { spacedHex } from "../../../scripts/text.js";
import { mimeTypeOf } from "./extensions.js";

/** What search reads of an entry of `formats.json`. */
export type Listed = Pick<
  CatalogueEntry,
  | "id"
  | "slug"
  | "title"
  | "summary"
  | "categories"
  | "license"
  | "extensions"
  | "mime"
  | "signature"
  | "marks"
>;

export interface Match {
  format: Listed;
  score: number;
  /** Why it matches, where its name does not show that. */
  reason?: string;
}

/** On the scale of matching words, which score up to about 10, or 30 for a whole name. */
const SCORES = { id: 9000, mime: 8000, extension: 7000, magic: 6000, usualExtension: 5000, maybeMagic: 4 };

/** The formats that a query names by id, MIME type, extension or magic bytes; the best first. */
export function rankFormats(formats: Listed[], typed: string): Match[] {
  return formats
    .flatMap((format) => {
      const found = byName(format, typed.trim().toLowerCase()) ?? byMagic(format, typed.trim());
      return found ? { format, ...found } : [];
    })
    .sort((a, b) => b.score - a.score);
}

function byName({ id, mime, extensions }: Listed, query: string): Omit<Match, "format"> | undefined {
  if (id === query.replace(/\.ksy$/, "")) return { score: SCORES.id };
  const hasType = (wanted: string | undefined) => mime.some((type) => type.toLowerCase() === wanted);
  if (hasType(query)) return { score: SCORES.mime, reason: `MIME type ${query}` };

  // A whole file name will do as well: `photo.png`.
  const name = `.${query.replace(/ (?:files?|format|file format|extension)$/, "")}`;
  const position = extensions.findIndex((each) => name.endsWith(`.${each.toLowerCase()}`));
  const extension = extensions[position]?.toLowerCase();
  if (extension !== undefined) {
    const bonus = (id === extension ? 100 : 0) + extension.length * 20 - Math.min(position, 10);
    return { score: SCORES.extension + bonus, reason: `Extension .${extension}` };
  }
  const last = name.slice(name.lastIndexOf(".") + 1);
  const usual = mimeTypeOf(last);
  return hasType(usual) ? { score: SCORES.usualExtension, reason: `.${last} files are ${usual}` } : undefined;
}

function byMagic(format: Listed, typed: string): Omit<Match, "format"> | undefined {
  const digits = typed.toLowerCase().replace(/0x|\\x|[\s,:]/g, "");
  const isHex = /^(?:[\da-f]{2}){2,}$/.test(digits);
  const magic = matchedMagic(format, isHex ? digits : markOf(typed));
  if (isHex && !magic && format.marks.some((mark) => mark === digits || reversedMark(mark) === digits))
    return { score: SCORES.magic, reason: `Constant ${spacedHex(digits)}` };
  // Typed as text, a magic must be long or whole. `face` and `1952` are more likely words than bytes.
  if (!magic || (!isHex && magic.length < 6 && magic !== markOf(typed)) || (!isHex && typed.length < 2))
    return undefined;
  const isSure = isHex && !/^(?:[a-f]{1,7}|\d{4})$/i.test(typed);
  return {
    score: isSure ? SCORES.magic + Math.min(magic.length, 40) * 20 : SCORES.maybeMagic,
    reason: `Magic bytes ${spacedHex(magic)}`,
  };
}

/** The bytes that `digits` shares with the signature: as the start of a file, or as one run of it. */
function matchedMagic({ signature }: Listed, digits: string): string {
  const overlap = (values: string[], text: string) =>
    values.find((value) => value.startsWith(text) || text.startsWith(value))?.slice(0, text.length);
  const asStart = signature
    .filter(({ offset }) => offset * 2 < digits.length)
    .map(({ offset, values }) => overlap(values, digits.slice(offset * 2)));
  if (asStart.length > 0 && !asStart.includes(undefined)) return asStart.join("");
  return signature.some(({ values }) => values.some((value) => value.startsWith(digits))) ? digits : "";
}
