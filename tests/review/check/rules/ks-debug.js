import { testRule } from "../support.js";

testRule("ks-debug", {
  reports: {
    "the flag": ["  ks-debug: true", "3: `ks-debug` is left on"],
  },
  accepts: {
    "the flag when off": "  ks-debug: false",
  },
});
