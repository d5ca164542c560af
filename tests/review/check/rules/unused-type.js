import { spec } from "../../../support/specs.js";
import { testRule } from "../support.js";

testRule("unused-type", {
  reports: {
    "a type that nothing names": [
      `seq:
  - { id: a, type: u1 }
types:
  spare: {}`,
      "6: the type `spare` is never used",
    ],
    "a type that only names itself": [
      `seq:
  - { id: a, type: u1 }
types:
  node: { seq: [{ id: next, type: node }] }`,
      "6: the type `node` is never used",
    ],
    "a type that a nearer one hides": [
      `seq:
  - { id: a, type: outer }
types:
  part: {}
  outer: { seq: [{ id: a, type: part }], types: { part: {} } }`,
      "6: the type `part` is never used",
    ],
  },
  accepts: {
    "a case, a cast and a sizeof": `seq:
  - { id: a, type: { switch-on: 1, cases: { 1: one } } }
  - { id: b, size: sizeof<two> }
instances: { c: { value: 'a.as<three>' } }
types: { one: {}, two: {}, three: {} }`,
    "a type that only holds used ones": `seq:
  - { id: a, type: group::part }
types: { group: { types: { part: {} } } }`,
    "a type that another spec uses": {
      "main.ksy": spec(
        "main",
        `seq:
  - { id: a, type: u1 }
types: { part: {} }`,
      ),
      "user.ksy": spec(
        "user",
        `  imports: [main]
seq:
  - { id: a, type: main::part }
`,
      ),
    },
    "a spec that only defines types": "types: { part: {} }",
  },
});
