import { spec } from "../../../support/specs.js";
import { testRule } from "../support.js";

const WITH_MAGIC = spec(
  "main",
  `seq:
  - { id: head, type: head }
types:
  head:
    seq:
      - { id: magic, contents: AB }`,
);

testRule("broken-sample", {
  reports: {
    "the field that fails": [
      {
        "main.ksy": WITH_MAGIC,
        "samples/main/good.bin": "AB",
        "samples/main/bad.bin": "AX",
      },
      "8: the sample bad.bin does not parse: `head.magic` at offset 0 (0x0): expected 41 42, found 41 58",
    ],
  },
  accepts: {
    "samples that parse, beside their notes": {
      "main.ksy": WITH_MAGIC,
      "samples/main/good.bin": "AB",
      "samples/main/README.md": "x",
    },
    "a spec that needs code of its own": {
      "main.ksy": spec(
        "main",
        `seq:
  - { id: a, size: 1, process: my_cipher }
`,
      ),
      "samples/main/good.bin": "A",
    },
  },
});
