import { testRule } from "../support.js";

const size = (text, keys = "") => `seq: [{ id: rec, type: outer${keys} }]
instances:
  x: { value: "${text}" }
types:
  outer: { seq: [{ id: part, type: inner }] }
  inner: { seq: [{ id: flag, type: u1 }, { id: opt, type: u1, if: flag != 0 }] }`;
const FOUND = "5: this size counts `opt` even where its `if` leaves it out";

testRule("conditional-sizeof", {
  reports: {
    "a value": [size("rec._sizeof"), FOUND],
    "a type": [size("sizeof<inner>"), FOUND],
    "its own type": [size("_sizeof"), FOUND],
  },
  accepts: {
    "a field with a size": size("rec._sizeof", ", size: 4"),
    "a part that is always there": size("rec.part.flag._sizeof"),
  },
});
