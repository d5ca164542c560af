import { testRule } from "../support.js";

const value = (text) => `seq: [{ id: a, type: u4le }, { id: b, type: u1 }]
instances:
  x: { value: "${text}" }
  mask: { value: 0x1f }`;
const COUNT =
  "5: `<<` is worked out before `&`, so the mask applies to the result, and not to the number of bits to shift by";

testRule("shift-precedence", {
  reports: {
    "a mask for the count": [value("1 << a & 0x1f"), COUNT],
    "a named mask": [value("(1 << a & _root.mask) + 1"), COUNT],
    "a shifted mask": [
      value("b & 0xf0 >> 4"),
      "5: `>>` is worked out before `&`, so only the constant 240 is shifted",
    ],
    "a mask that misses": [
      value("b & 0x0f << 8"),
      "5: `<<` is worked out before `&`, so the result is always 0",
    ],
    "a shift of too little": [
      value("a | b >> 8"),
      "5: `>>` is worked out before `|`, so the shift always gives 0",
    ],
  },
  accepts: {
    parentheses: value("((1 << a) & 0x1f) + (1 << (a & 0x1f)) + (b & (0xf0 >> 4))"),
    "the usual idioms": value(
      "(a >> 4 & 3) + (a << 8 | b) + (a & 1 << 3) + (1 << b & a) + (a >> b & 1) + (a & 0x80 >> b)",
    ),
  },
});
