import { spec } from "../../../support/specs.js";
import { testRule } from "../support.js";

testRule("unused-import", {
  reports: {
    "an import that nothing names": [
      {
        "main.ksy": spec(
          "main",
          `  imports: [lib]
`,
        ),
        "lib.ksy": spec(
          "lib",
          `types: { part: {} }
enums: { kind: { 0: a } }`,
        ),
      },
      "3: nothing from the import `lib` is used",
    ],
    "an import that a type of the same name hides": [
      {
        "main.ksy": spec(
          "main",
          `  imports: [lib]
seq:
  - { id: a, type: lib }
types: { lib: {} }`,
        ),
        "lib.ksy": spec(
          "lib",
          `types: { part: {} }
enums: { kind: { 0: a } }`,
        ),
      },
      "3: nothing from the import `lib` is used",
    ],
  },
  accepts: {
    "a nested type": {
      "main.ksy": spec(
        "main",
        `  imports: [lib]
seq:
  - { id: a, type: lib::part }
`,
      ),
      "lib.ksy": spec(
        "lib",
        `types: { part: {} }
enums: { kind: { 0: a } }`,
      ),
    },
    "an enum in an expression": {
      "main.ksy": spec(
        "main",
        `  imports: [lib]
instances: { a: { value: 'lib::kind::a' } }`,
      ),
      "lib.ksy": spec(
        "lib",
        `types: { part: {} }
enums: { kind: { 0: a } }`,
      ),
    },
    "a cast": {
      "main.ksy": spec(
        "main",
        `  imports: [lib]
instances: { a: { value: '_root.as<lib>' } }`,
      ),
      "lib.ksy": spec(
        "lib",
        `types: { part: {} }
enums: { kind: { 0: a } }`,
      ),
    },
    "an array param": {
      "main.ksy": spec(
        "main",
        `  imports: [lib]
params: [{ id: a, type: 'lib[]' }]`,
      ),
      "lib.ksy": spec(
        "lib",
        `types: { part: {} }
enums: { kind: { 0: a } }`,
      ),
    },
    "an import that brings a used one": {
      "main.ksy": spec(
        "main",
        `  imports: [via]
seq:
  - { id: a, type: lib }
`,
      ),
      "via.ksy": spec(
        "via",
        `  imports: [lib]
seq:
  - { id: a, type: lib }
`,
      ),
      "lib.ksy": spec(
        "lib",
        `types: { part: {} }
enums: { kind: { 0: a } }`,
      ),
    },
  },
});
