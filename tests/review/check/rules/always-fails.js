import { testRule } from "../support.js";

testRule("always-fails", {
  reports: {
    "a negative size": ["seq: [{ id: a, size: 2 - 3 }]", "3: this `size` is always negative"],
    "a divisor of zero": [
      "seq: [{ id: a, type: u1 }, { id: b, size: a / (a & 0) }]",
      "3: this always divides by zero",
    ],
    "too many bits": [
      "seq: [{ id: a, type: b65 }]",
      "3: most languages cannot read a field of more than 64 bits",
    ],
  },
  accepts: {
    "what depends on the data":
      "seq: [{ id: a, type: s1 }, { id: b, size: 4 / a - 1 }, { id: c, type: b64 }]",
  },
});
