import { testRule } from "../support.js";

testRule("reserved-name", {
  options: { targets: ["java", "java-write", "lua", "python"] },
  reports: {
    "a field once, with all its languages": [
      `seq:
  - { id: class, type: u1 }
`,
      "4: `class` is reserved in Java and Python",
    ],
    "an enum member": [
      `enums:
  kind:
    0x10: first
    0x20: end`,
      "6: `end` is reserved in Lua",
    ],
  },
  accepts: {
    "a word that only another target reserves": `seq:
  - { id: match, type: u1 }
`,
  },
});
