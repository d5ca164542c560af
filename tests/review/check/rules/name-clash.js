import { testRule } from "../support.js";

testRule("name-clash", {
  options: { targets: ["csharp"] },
  reports: {
    "a field named like its own type": [
      "seq: [{ id: main, type: u1 }]",
      "3: `main` clashes with its own type `main` in C#",
    ],
    "a field named like a type beside it": [
      `seq:
  - { id: header, type: header }
types: { header: {} }`,
      "4: `header` clashes with the type `header` in C#",
    ],
  },
  accepts: {
    "distinct names": `seq:
  - { id: head, type: header }
types: { header: {} }`,
  },
});
