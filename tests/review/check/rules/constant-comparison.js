import { testRule } from "../support.js";

const value = (text) => `seq: [{ id: a, type: u1 }, { id: s, type: s1 }, { id: b, size: 1 }]
instances:
  x: { value: "${text}" }
  two: { value: 2 }
  here: { value: _io.pos }`;

testRule("constant-comparison", {
  reports: {
    "a number out of range": [
      value("a == 300"),
      "5: this `==` is always false: a value from 0 to 255 is compared with 300",
    ],
    "a sign that it cannot have": [
      value("a >= 0"),
      "5: this `>=` is always true: a value from 0 to 255 is compared with 0",
    ],
    "a signed byte": [
      value("0x80 <= s"),
      "5: this `<=` is always false: 128 is compared with a value from -128 to 127",
    ],
    "a bit outside the mask": [
      value("a & 0x80 == 1"),
      "5: this `==` is always false: the mask 128 clears bits that 1 has",
    ],
    "a shift that leaves nothing": [
      value("a >> 8 == 0"),
      "5: this `==` is always true: 0 is compared with 0",
    ],
    "`or` for `and`": [value("a != 1 or a != 2"), "5: this `or` is always true: no value is both 1 and 2"],
    "ends that leave nothing between them": [
      value("a < 3 and 5 < a"),
      "5: this `and` is always false: no value is both 2 or less and 6 or more",
    ],
    "bytes of another length": [
      value("b == [1, 2]"),
      "5: this `==` is always false: the two can never have the same length",
    ],
    "checks that nothing passes, and a case that comes twice": [
      `seq:
  - { id: a, type: u1, valid: { min: 5, max: 2 } }
  - { id: b, size: 2, valid: "[1, 2, 3]" }
  - { id: c, type: { switch-on: a, cases: { 1: u1, "0x1": s1 } } }`,
      "4: this check never passes: no value is both 5 or more and 2 or less",
      "5: this check never passes: the two can never have the same length",
      "6: this case never matches: another case has the value 1 too",
    ],
    "an end that is never met, a case and a check": [
      `seq:
  - { id: a, type: s1, repeat: until, repeat-until: _ == 0xff }
  - { id: b, type: { switch-on: "a[0]", cases: { 1: u1, 200: s1 } } }
  - { id: c, type: u1, valid: { any-of: [1, 256] } }`,
      "4: this `==` is always false: a value from -128 to 127 is compared with 255",
      "5: this case never matches: a value from -128 to 127 is compared with 200",
      "6: this check never passes: a value from 0 to 255 is compared with 256",
    ],
  },
  accepts: {
    "what depends on the data": value("a == 255 or s < 0 or a - 1 < 0 or a & 6 == 2 or a < s"),
    "both ends of a range": value("a >= 0 and a < 10"),
    "a named constant": value("two == 2"),
    "an instance that notes the position": value("here < 0"),
    "a length beyond the usual": value("b.length < 0x1_0000_0000"),
    "a bound that documents": "seq: [{ id: a, type: u1, valid: { min: 0, max: 255 } }]",
  },
});
