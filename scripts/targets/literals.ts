/** The compiler writes a character beyond U+FFFF as two surrogates, which most languages refuse. */
export const SURROGATES = /([\p{Cs}\u{10000}-\u{10FFFF}])/u;

/** `\u{1f600}` */
export const bracedEscape = (code: number): string => `\\u{${code.toString(16)}}`;

/** `\U0001f600` */
export const longEscape = (code: number): string => `\\U${code.toString(16).padStart(8, "0")}`;

/** Those, and U+0080 to U+00FF, which it writes as one octal byte, where a string of UTF-8 needs two. */
export const SURROGATES_AND_LATIN = /([\x80-\xff\p{Cs}\u{10000}-\u{10FFFF}])/u;
