// Small pieces of wording that the command line, the pages and the browser share.

/** `1 field`, `4,021 fields`. */
export const count = (amount: number, noun: string): string =>
  `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;

/** `89504e47` as `89 50 4E 47`. */
export const spacedHex = (digits: string): string => digits.toUpperCase().replace(/..(?!$)/g, "$& ");

/** One UTF-16 unit as JSON escapes it. */
export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * Makes untrusted text safe as part of one line: no escape sequence, line break or direction override,
 * and nothing that a CI runner would take for a command.
 */
export function printable(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) =>
      /[\t\n]/.test(character) ? " " : unicodeEscape(character),
    )
    .replace(/^(\s*):(?=:)/, "$1\\:")
    .replace(/##(?=(?:vso)?\[)/g, "#\\#");
}

/** JSON that is also safe to show in a terminal or a CI log. It parses to the same value. */
export const inertJson = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f\p{Bidi_Control}\p{Zl}\p{Zp}]|#(?=#(?:vso)?\[)/gu,
    unicodeEscape,
  );
