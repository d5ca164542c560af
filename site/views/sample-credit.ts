import { licenseParts } from "../../scripts/model/license.js";
import { joined, link, type Phrase } from "./phrase.js";

const MAX_LENGTH = 2000;

/** A sample's `.license` file as one line. SPDX tags become a copyright sign and links; other text stays. */
export function creditOf(text: string): Phrase {
  const lines = text
    .slice(0, MAX_LENGTH)
    .split("\n")
    .map((line) => line.trim());
  const phrases = lines.filter(Boolean).map((line): Phrase => {
    const [, tag, value = ""] = /^SPDX-([\w-]+):\s*(.*)$/.exec(line) ?? [];
    if (tag === "License-Identifier") return licenseParts(value).map((part) => link(part.text, part.url));
    if (tag !== "FileCopyrightText") return tag ? value : line;
    return /^(?:©|\(c\)|copyright|none$)/i.test(value) ? value : `© ${value}`;
  });
  return joined(phrases, text.includes("SPDX-") ? " · " : " ");
}
