import { testRule } from "../support.js";

const fields = (...each) => `seq:
${each.map((keys, index) => `  - { id: f${index}, type: ${keys} }`).join("\n")}
types: { six: { seq: [{ id: v, type: b6 }] } }`;
const START = "5: the official compiler's languages disagree: ";
const SKIP = "Python and Java go on in the same byte, and the others skip to the next";

testRule("bit-alignment", {
  reports: {
    "bits after a skipped field": [
      fields("b1", "u1, if: f0", "b7"),
      `${START}where \`f1\` reads nothing, ${SKIP}`,
    ],
    "a type that starts with bits": [
      fields("b2", "six", "u1"),
      `${START}where \`f1\` starts with bits, ${SKIP}`,
    ],
    "bits that a type leaves": [
      fields("six", "u1", "b8"),
      `${START}Python and Java drop the bits left before \`f1\`, and the others use them later`,
    ],
  },
  accepts: {
    "a full byte": fields("b1", "b7", "u1, if: f0", "six"),
    "bytes after a skipped field": fields("b1", "u1, if: f0", "u1", "b8"),
    "left bits that nothing reads": fields("six", "u1"),
    "conditions that exclude each other": fields("b1", "b7, if: f0", "b7, if: not f0", "six"),
  },
});
