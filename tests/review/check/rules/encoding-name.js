import { testRule } from "../support.js";

testRule("encoding-name", {
  reports: {
    "a default once, whatever inherits it": [
      `  encoding: utf8
types: { a: {}, b: {} }`,
      "3: use canonical encoding name `UTF-8` instead of `utf8` (see https://doc.kaitai.io/ksy_style_guide.html#encoding-name)",
    ],
  },
  accepts: {
    "the canonical name": `seq:
  - { id: a, type: strz, encoding: UTF-8 }
`,
  },
});
