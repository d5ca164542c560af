import { spec } from "../../../support/specs.js";
import { testRule } from "../support.js";

testRule("attribute-name", {
  reports: {
    "a size": [
      `seq:
  - { id: n, type: u1 }
  - { id: body, size: n }
`,
      "4: use `len_body` instead of `n`, given that it's only used as a byte size of `body` (see https://doc.kaitai.io/ksy_style_guide.html#attr-id)",
    ],
    "an import's field once, in its own file": [
      {
        "main.ksy": spec(
          "main",
          `  imports: [lib]
seq:
  - { id: a, type: lib }
`,
        ),
        "lib.ksy": spec(
          "lib",
          `seq:
  - { id: n, type: u1 }
  - { id: items, size: 2, repeat: expr, repeat-expr: n }
`,
        ),
      },
      "4: use `num_items` instead of `n`, given that it's only used as repeat count of `items` (see https://doc.kaitai.io/ksy_style_guide.html#attr-id)",
    ],
  },
  accepts: {
    "the advised name": `seq:
  - { id: len_body, type: u1 }
  - { id: body, size: len_body }
`,
    "a size that two fields share": `types:
  pair:
    seq: [{ id: len_key, type: u1 }, { id: key, size: len_key }, { id: mask, size: len_key }]`,
  },
});
