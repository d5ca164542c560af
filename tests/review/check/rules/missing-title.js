import { testRule } from "../support.js";

testRule("missing-title", {
  reports: {
    "a bare id": ["", "1: the spec has no title"],
  },
  accepts: {
    "a title": "  title: Main",
    "an extension": "  file-extension: 386",
  },
});
