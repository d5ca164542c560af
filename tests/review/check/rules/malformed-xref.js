import { testRule } from "../support.js";

testRule("malformed-xref", {
  reports: {
    "each wrong value": [
      `  xref:
    rfc: RFC 2083
    wikidata:
      - Q1
      - 178051
    justsolve: http://fileformats.archiveteam.org/wiki/PNG
    mime:`,
      "4: `RFC 2083` is not an RFC's number",
      "7: `178051` is not a Wikidata item",
      "8: `http://fileformats.archiveteam.org/wiki/PNG` is not an article's name",
      "9: this value is not a media type",
    ],
    "a text in place of the map": ["  xref: RFC 2083", "3: `xref` is not a map"],
  },
  accepts: {
    "every known key": `  xref:
    forensicswiki: portable_network_graphics_(png)
    iso: 15948:2004
    justsolve: PNG
    loc: fdd000153
    mime: [image/svg+xml, application/vnd.rar]
    pronom: [fmt/13, x-fmt/1]
    rfc: 2083
    wikidata: Q178051`,
    "unknown keys with any value": "  xref: { constructor: [1, { a: b }], ieee: 802.3 }",
  },
});
