/** Words that people and specs use for the same thing, in the singular. */
const GROUPS = [
  "image picture photo graphic",
  "audio sound music",
  "video movie",
  "mac macos macintosh osx",
  "database db",
  "filesystem fs",
  "disk disc drive",
  "packet datagram",
  "color colour",
  "length len size",
  "count number num",
  "offset ofs",
  "checksum crc",
  "signature magic",
  "certificate cert",
  "encryption encrypted crypto",
].map((group) => group.split(" "));

export const synonymsOf = (word: string): string[] =>
  GROUPS.find((group) => group.includes(word))?.filter((other) => other !== word) ?? [];
