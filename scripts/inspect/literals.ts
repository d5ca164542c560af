// Values as a reader types them.

/** `-12`, `0x1C`, `0b1010_0000` or `0o17`. */
export function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] =
    /^([-+]?)(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.exec(text.replace(/(?<=\w)_/g, "")) ?? [];
  return digits === undefined ? undefined : sign === "-" ? -BigInt(digits) : BigInt(digits);
}

/** `89 50 4e`, `89504E`, `0x89, 0x50` or `\x89\x50`. */
export function parseHex(text: string): Uint8Array | undefined {
  const groups = text.split(/(?:[\s,:]|\b0x|\\x)+/i).filter(Boolean);
  if (!groups.every((group) => /^(?:[\da-f]{2})+$/i.test(group))) return undefined;
  return Uint8Array.from(groups.join("").match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
