// Small pieces of wording that the command line, the pages and the browser share.

/** `1 field`, `4,021 fields`. */
export const count = (amount: number, noun: string): string =>
  `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;

/** `89504e47` as `89 50 4E 47`. */
export const spacedHex = (digits: string): string => digits.toUpperCase().replace(/..(?!$)/g, "$& ");

/** One UTF-16 unit as JSON escapes it. */
export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
