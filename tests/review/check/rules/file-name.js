import { spec } from "../../../support/specs.js";
import { testRule } from "../support.js";

testRule("file-name", {
  reports: {
    "another name": [
      {
        "other.ksy": spec("main"),
      },
      "2: the id `main` differs from the file name other.ksy",
    ],
    "another case": [
      {
        "Main.ksy": spec("main"),
      },
      "2: the id `main` differs from the file name Main.ksy",
    ],
  },
  accepts: {
    "a folder and an upper-case extension": {
      "\u00dcn\u00ef code/main.KSY": spec("main"),
    },
  },
});
