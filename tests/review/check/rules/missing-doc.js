import { testRule } from "../support.js";

testRule("missing-doc", {
  reports: {
    "only a reference": ["doc-ref: https://example.org", "1: the spec has no top-level `doc`"],
  },
  accepts: {
    "a doc": "doc: Главный формат",
  },
});
