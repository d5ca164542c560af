import { testRule } from "../support.js";

testRule("byte-array", {
  reports: {
    "a counted u1": [
      `seq:
  - { id: a, type: u1, repeat: expr, repeat-expr: 4 }
`,
      "4: a repeated `u1` is read one byte at a time, into a list of numbers",
    ],
  },
  accepts: {
    "other types": `seq:
  - { id: a, type: s1, repeat: expr, repeat-expr: 4 }
`,
    "items that are enums or checked": `seq:
  - { id: a, type: u1, enum: kind, repeat: expr, repeat-expr: 4 }
  - { id: b, type: u1, valid: 0, repeat: expr, repeat-expr: 4 }
enums:
  kind: { 0: a }`,
  },
});
