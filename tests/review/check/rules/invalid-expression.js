import { testRule } from "../support.js";

testRule("invalid-expression", {
  reports: {
    valid: [
      `seq:
  - { id: a, type: u1, valid: { any-of: [1, '"x"'] } }
  - { id: b, type: u1, valid: { expr: _ + 1 } }
  - { id: c, type: u1, valid: { in-enum: true } }
`,
      "4: can't compare u1 and string",
      "5: invalid type: expected boolean, got integer",
      "6: `in-enum` requires the `enum` key",
    ],
    "to-string and the condition of a value": [
      `to-string: 1
instances:
  a: { value: 1, if: missing }`,
      "3: invalid type: expected string, got s1",
      "5: unable to access 'missing' in main context",
    ],
    "the key of a process": [
      `seq:
  - { id: a, size: 1, process: xor(key) }
  - { id: b, size: 1, process: rol(a) }
  - { id: c, size: 1, process: 'xor("k")' }
`,
      "4: unable to access 'key' in main context",
      "5: invalid type: expected integer, got byte array",
      "6: invalid type: expected integer or bytes, got string",
    ],
  },
  accepts: {
    "valid checks of each kind": `seq:
  - { id: a, type: u1, valid: { min: 1, max: 2 }, repeat: eos }
  - { id: b, size: 2, valid: '[1, 2]' }
  - { id: c, type: u1, enum: kind, valid: kind::a }
  - { id: d, type: strz, encoding: ASCII, valid: { expr: _.length > 0 } }
enums:
  kind: { 0: a }`,
  },
});
