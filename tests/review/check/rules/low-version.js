import { testRule } from "../support.js";

const found = (declared, what, line, needed) =>
  `3: \`ks-version\` is ${declared}, but ${what} on line ${line} needs ${needed}`;

testRule("low-version", {
  reports: {
    "the newest of several features": [
      `  ks-version: '0.8'
seq:
  - { id: a, type: u1, valid: 1 }
  - { id: b, type: u1, enum: e, valid: { in-enum: true } }
enums: { e: { 0: a } }`,
      found("0.8", "`valid/in-enum`", 6, "0.11"),
    ],
    "a key of meta": ["  ks-version: 0.7\n  bit-endian: le", found("0.7", "`meta/bit-endian`", 4, "0.9")],
    "an expression": [
      `  ks-version: '0.10'\ninstances: { a: { value: 'f"{1}"' } }`,
      found("0.10", "an f-string", 4, "0.11"),
    ],
    "what an older compiler reads wrongly": [
      "  ks-version: '0.9'\n  encoding: UTF-16LE\nseq: [{ id: a, type: strz }]",
      found("0.9", "`strz` in UTF-16 or UTF-32", 5, "0.11"),
    ],
  },
  accepts: {
    "0.10, which is above 0.9": "  ks-version: '0.10'\nseq: [{ id: a, type: u1, valid: 1 }]",
    "no version": "seq: [{ id: a, type: u1, valid: 1 }]",
  },
});
