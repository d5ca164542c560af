import { testRule } from "../support.js";

testRule("missing-license", {
  reports: {
    "no key": ["", "1: the spec states no licence"],
    "an empty value": ['  license: ""', "1: the spec states no licence"],
  },
  accepts: {
    "a licence": "  license: MIT",
  },
});
