import { testRule } from "../support.js";

testRule("meta-order", {
  reports: {
    "a key that comes late": [
      `  endian: le
  title: Main`,
      "4: `title` belongs before `endian`",
    ],
  },
  accepts: {
    "the listed order": `  title: Main
  license: MIT
  encoding: ASCII
  endian: le
  bit-endian: le`,
    "defaults in alphabetic order": `  bit-endian: le
  encoding: ASCII
  endian: le`,
  },
});
