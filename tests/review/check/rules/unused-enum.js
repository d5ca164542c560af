import { spec } from "../../../support/specs.js";
import { testRule } from "../support.js";

testRule("unused-enum", {
  reports: {
    "an enum that nothing names": [
      `seq:
  - { id: a, type: u1 }
enums:
  kind: { 0: a }`,
      "6: the enum `kind` is never used",
    ],
  },
  accepts: {
    "a field": `seq:
  - { id: a, type: u1, enum: kind }
enums:
  kind: { 0: a }`,
    "a member in an expression": `seq:
  - { id: a, size: kind::a.to_i }
enums:
  kind: { 0: a }`,
    "an enum that another spec uses": {
      "main.ksy": spec(
        "main",
        `seq:
  - { id: a, type: u1 }
enums:
  kind: { 0: a }`,
      ),
      "user.ksy": spec(
        "user",
        `  imports: [main]
seq:
  - { id: a, size: main::kind::a.to_i }
`,
      ),
    },
  },
});
