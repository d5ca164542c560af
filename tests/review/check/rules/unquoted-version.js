import { testRule } from "../support.js";

testRule("unquoted-version", {
  reports: {
    "a lost zero": ["  ks-version: 0.10", "3: YAML reads `0.10` as the number 0.1"],
  },
  accepts: {
    quotes: "  ks-version: '0.10'",
    "a number that stays as written": "  ks-version: 0.9",
  },
});
