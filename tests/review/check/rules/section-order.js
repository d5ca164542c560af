import { testRule } from "../support.js";

testRule("section-order", {
  reports: {
    "one finding for a type": [
      `types: {}
instances: {}
seq: []`,
      "4: `instances` belongs before `types`",
    ],
    "a nested type": [
      `types:
  a:
    seq: []
    doc: A`,
      "6: `doc` belongs before `seq`",
    ],
  },
  accepts: {
    "enums and types in either order, and custom keys": `doc: A
-note: x
seq: []
enums: {}
types: { a: { types: {}, enums: {} } }`,
  },
});
