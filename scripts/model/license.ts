import parseSpdx from "spdx-expression-parse";

/** A piece of a licence expression. Listed licences and exceptions have the address of their text. */
export interface LicensePart {
  text: string;
  url?: string;
}

/** The parser recurses per operand, and no real expression is this long. */
const MAX_LENGTH = 1000;

/** Whether a text is an SPDX licence expression, such as `MIT OR Apache-2.0`. */
export function isLicenseExpression(text: string): boolean {
  try {
    return text.length <= MAX_LENGTH && Boolean(parseSpdx(text));
  } catch {
    return false;
  }
}

/** Splits an SPDX expression for linking. The parts add up to the text; an invalid one is a single part. */
export function licenseParts(text: string): LicensePart[] {
  if (!isLicenseExpression(text)) return [{ text }];
  const parts: LicensePart[] = [];
  for (const [token, id] of text.matchAll(/([\w.-]+)\+?|./g)) {
    const last = parts.at(-1);
    const isListed = id !== undefined && !/^(?:(?:AND|OR|WITH)$|(?:License|Document)Ref-)/i.test(id);
    if (isListed) parts.push({ text: token, url: `https://spdx.org/licenses/${id}.html` });
    else if (last && !last.url) last.text += token;
    else parts.push({ text: token });
  }
  return parts;
}
