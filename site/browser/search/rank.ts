import type { CatalogueEntry } from "../../../scripts/model/pages.js";
import { spacedHex } from "../../../scripts/text.js";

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
  | "applications"
  | "signature"
>;

export interface Match {
  format: Listed;
  /** Why it matches, where its name does not show that. */
  reason?: string;
}

const SCORES = {
  id: 9000,
  mime: 8000,
  extension: 7000,
  magic: 6000,
  word: 5000,
  wordStart: 4000,
  hexWord: 3000,
};

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The formats that a query names by id, MIME type, extension, magic bytes or title; the best first. */
export function rankFormats(formats: Listed[], typed: string): Match[] {
  const query = typed.trim().toLowerCase();
  return formats
    .flatMap((format) => {
      const found = scoreOf(format, query);
      return found ? { format, ...found } : [];
    })
    .sort((a, b) => b.score - a.score || a.format.id.length - b.format.id.length);
}

function scoreOf(format: Listed, query: string): { score: number; reason?: string } | undefined {
  if (format.id === query.replace(/\.ksy$/, "")) return { score: SCORES.id };
  if (format.mime.some((type) => type.toLowerCase() === query))
    return { score: SCORES.mime, reason: `MIME type ${query}` };

  // A whole file name will do as well: `photo.png`.
  const position = format.extensions.findIndex((each) => `.${query}`.endsWith(`.${each.toLowerCase()}`));
  const extension = format.extensions[position]?.toLowerCase();
  if (extension !== undefined) {
    const bonus = (format.id === extension ? 100 : 0) + extension.length - Math.min(position, 50);
    return { score: SCORES.extension + bonus, reason: `Extension .${extension}` };
  }

  const digits = query.replace(/0x|\\x|[\s,:]/g, "");
  const magic = /^(?:[\da-f]{2}){2,}$/.test(digits) ? matchedMagic(format, digits) : "";
  // `face` and `dead` are more likely words than bytes.
  const byMagic = magic
    ? {
        score:
          (/^[a-f]+$/.test(query) && query.length < 8 ? SCORES.hexWord : SCORES.magic) +
          Math.min(magic.length, 999),
        reason: `Magic bytes ${spacedHex(magic)}`,
      }
    : undefined;
  return byMagic ?? scoreWords(format, wordsOf(query));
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

function scoreWords({ id, title, applications }: Listed, wanted: string[]): { score: number } | undefined {
  const inName = wordsOf(`${id} ${title}`);
  const words = [...inName, ...wordsOf(applications.join(" "))];
  if (wanted.length === 0 || !wanted.every((part) => words.some((word) => word.startsWith(part))))
    return undefined;
  const isWhole = wanted.every((part) => inName.includes(part));
  const bonus = id.startsWith(wanted.join("_")) ? 100 : 0;
  return { score: (isWhole ? SCORES.word : SCORES.wordStart) + bonus };
}
