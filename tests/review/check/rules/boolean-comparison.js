import { testRule } from "../support.js";

testRule("boolean-comparison", {
  reports: {
    "either side, at any depth": [
      `seq:
  - { id: flag, type: b1 }
  - { id: a, size: 1, if: flag == true }
  - { id: b, size: '(false != flag) ? 1 : 2' }
`,
      "5: `== true` is not needed on a boolean",
      "6: `!= false` is not needed on a boolean",
    ],
  },
  accepts: {
    "two values": `seq:
  - { id: flag, type: b1 }
  - { id: a, size: 1, if: flag == _io.eof }
`,
    "text in a string": "instances: { a: { value: '\"x == true\"' } }",
  },
});
