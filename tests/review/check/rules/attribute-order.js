import { testRule } from "../support.js";

testRule("attribute-order", {
  reports: {
    "a field": [
      `seq:
  - { id: a, type: strz, size: 2, encoding: ASCII }
`,
      "4: `size` belongs before `type`",
    ],
    "an instance": [
      `instances:
  a:
    pos: 0
    io: _io
    type: u1`,
      "6: `io` belongs before `pos`",
    ],
  },
  accepts: {
    "the guide's order": `seq:
  - { id: a, -orig-id: A, size: 2, type: str, encoding: ASCII, repeat: eos, if: true, doc: A }
`,
    "keys that a merge brings": `seq:
  - &byte { type: u1, doc: A byte }
  - <<: *byte
    id: second`,
  },
});
