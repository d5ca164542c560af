const MAX_CODE_LENGTH = 120;

/** A name or value as it stands in a message: in backticks, on one line, and not too long. */
export function code(text: string): string {
  const line = text.trim().replace(/\s+/g, " ").replaceAll("`", "'") || '""';
  const characters = [...line.slice(0, 2 * MAX_CODE_LENGTH + 1)];
  return `\`${characters.length > MAX_CODE_LENGTH ? `${characters.slice(0, MAX_CODE_LENGTH).join("")}…` : line}\``;
}

/** "a, b and 3 more" */
export function someOf(items: string[], max = 4, separator = ", "): string {
  if (items.length <= max + 1) return items.join(separator);
  return `${items.slice(0, max).join(separator)} and ${items.length - max} more`;
}

/** Says how something with a value was added, removed or changed. */
export function transition(label: string, from: string | undefined, to: string | undefined): string {
  if (from === undefined) return `${label} added (${code(to ?? "")})`;
  if (to === undefined) return `${label} removed (was ${code(from)})`;
  // Long values are shown from shortly before where they part.
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const start = Math.max(from.length, to.length) > MAX_CODE_LENGTH ? from.lastIndexOf(" ", shared - 20) : 0;
  const tail = (text: string) => code(start > 0 ? `…${text.slice(start)}` : text);
  return `${label} changed from ${tail(from)} to ${tail(to)}`;
}

/** An offset in bytes, or as `byte:bit` where it falls inside one. */
export function offsetText(bits: number | null): string {
  if (bits === null) return "variable";
  return bits % 8 === 0 ? String(bits / 8) : `${Math.floor(bits / 8)}:${bits % 8}`;
}
