/** Keeps text inside a C-style block comment. */
export const escapeBlockComment = (text: string): string => text.replaceAll("*/", "*\\/");

/** A visible stand-in for a character that a language forbids: `<U+FEFF>`. */
export const showCharacter = (character: string): string =>
  `<U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}>`;

/** Whether text closes every nested comment that it opens, and no other. */
export function isBalanced(text: string, open: string, close: string): boolean {
  if (!text.includes(open)) return !text.includes(close);
  let depth = 0;
  for (let index = 0; index < text.length && depth >= 0;) {
    const token = [open, close].find((each) => text.startsWith(each, index));
    if (token) depth += token === open ? 1 : -1;
    index += token?.length ?? 1;
  }
  return depth === 0;
}
