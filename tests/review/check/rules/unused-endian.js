import { testRule } from "../support.js";

testRule("unused-endian", {
  reports: {
    "only bytes, params and explicit orders": [
      `  endian: le
params: [{ id: p, type: u4 }]
seq:
  - { id: a, type: u1 }
  - { id: b, type: u2be }
`,
      "3: no number of several bytes takes its order from this `endian`",
    ],
    "a default that is overridden": [
      `  endian: le
types: { a: { meta: { endian: be }, seq: [{ id: a, type: u2 }] } }`,
      "3: no number of several bytes takes its order from this `endian`",
    ],
    "a bit order": [
      `  bit-endian: le
seq:
  - { id: a, type: u1 }
`,
      "3: no bit field takes its order from this `bit-endian`",
    ],
  },
  accepts: {
    "a nested type": `  endian: le
types: { a: { instances: { a: { pos: 0, type: f4 } } } }`,
    "a case": `  endian: le
seq:
  - { id: a, type: { switch-on: 1, cases: { 1: s2 } } }
`,
  },
});
