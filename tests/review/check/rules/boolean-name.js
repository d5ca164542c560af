import { testRule } from "../support.js";

testRule("boolean-name", {
  reports: {
    "enum members": [
      `enums:
  state:
    0: off
    1: { id: On }`,
      "5: YAML reads `off` as a boolean, so the name becomes `false`",
      "6: YAML reads `On` as a boolean, so the name becomes `true`",
    ],
    "fields, instances and types": [
      `seq:
  - { id: no, type: u1 }
instances:
  yes: { value: 1 }
types:
  off: {}`,
      "4: YAML reads `no` as a boolean, so the name becomes `false`",
      "6: YAML reads `yes` as a boolean, so the name becomes `true`",
      "8: YAML reads `off` as a boolean, so the name becomes `false`",
    ],
  },
  accepts: {
    "quotes, y and n": "enums: { state: { 0: 'off', 1: y, 2: n } }",
    "a name that is meant": "enums: { state: { 0: false, 1: true } }",
    "a boolean value": `seq:
  - { id: rest, size-eos: yes }
`,
  },
});
