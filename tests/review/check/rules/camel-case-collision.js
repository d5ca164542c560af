import { testRule } from "../support.js";

testRule("camel-case-collision", {
  reports: {
    "a field and an instance": [
      `seq:
  - { id: crc_32, type: u1 }
instances:
  crc32: { value: 1 }`,
      "6: `crc32` and `crc_32` both become `Crc32` in camel case",
    ],
    "a type and an enum": [
      `types: { a_b: {} }
enums: { a__b: { 0: x } }`,
      "4: `a__b` and `a_b` both become `AB` in camel case",
    ],
    "enum members": [
      "enums: { kind: { 0: v_1, 1: v1 } }",
      "3: `v1` and `v_1` both become `V1` in camel case",
    ],
  },
  accepts: {
    "names that differ in case": `seq:
  - { id: a_b, type: u1 }
  - { id: ab, type: u1 }
`,
    "names in different types": `seq:
  - { id: v1, type: u1 }
types: { inner: { seq: [{ id: v_1, type: u1 }] } }`,
  },
});
