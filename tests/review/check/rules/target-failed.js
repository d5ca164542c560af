import { testRule } from "../support.js";

testRule("target-failed", {
  options: { targets: ["cpp_stl_11", "cpp_stl_98", "python"] },
  reports: {
    "the target, at the cause": [
      `instances:
  sizes:
    value: '[1000, 2000]'`,
      "4: the compiler cannot generate C++98: the spec builds an array in an expression, which needs C++11",
    ],
    "nothing more for an invalid expression": [
      `seq:
  - { id: a, type: u1, valid: missing }
`,
    ],
  },
  accepts: {
    "a spec that every target takes": `seq:
  - { id: a, type: u1 }
`,
  },
});
