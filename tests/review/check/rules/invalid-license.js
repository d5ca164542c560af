import { testRule } from "../support.js";

testRule("invalid-license", {
  reports: {
    "a name that is no id": ["  license: Apache 2", "3: `Apache 2` is not an SPDX licence expression"],
    "a list": ["  license: [MIT, ISC]", "3: the licence is a list"],
  },
  accepts: {
    "an expression": "  license: (MIT OR Apache-2.0) AND GPL-2.0-or-later WITH Classpath-exception-2.0",
    "a licence of one's own": "  license: LicenseRef-Acme",
  },
});
