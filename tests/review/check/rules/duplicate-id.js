import { spec } from "../../../support/specs.js";
import { testRule } from "../support.js";

testRule("duplicate-id", {
  reports: {
    "both specs": [
      {
        "a/main.ksy": spec("main"),
        "b/main.ksy": spec("main"),
      },
      "2: the id `main` is used by a/main.ksy and b/main.ksy",
      "2: the id `main` is used by a/main.ksy and b/main.ksy",
    ],
  },
  accepts: {
    "distinct ids": {
      "a.ksy": spec("a"),
      "b.ksy": spec("b"),
    },
  },
});
