import { expect, test } from "vitest";
import { isLicenseExpression, licenseParts } from "../../scripts/model/license.ts";

const linked = (id, text = id) => ({ text, url: `https://spdx.org/licenses/${id}.html` });

test("a single licence is one link", () => {
  expect(licenseParts("CC0-1.0")).toEqual([linked("CC0-1.0")]);
});

test("operators and parentheses stay text between the links", () => {
  expect(licenseParts("(MIT OR Apache-2.0) AND GPL-2.0+ WITH Classpath-exception-2.0")).toEqual([
    { text: "(" },
    linked("MIT"),
    { text: " OR " },
    linked("Apache-2.0"),
    { text: ") AND " },
    linked("GPL-2.0", "GPL-2.0+"),
    { text: " WITH " },
    linked("Classpath-exception-2.0"),
  ]);
});

test("a licence of the author's own has no page to link to", () => {
  expect(licenseParts("MIT or DocumentRef-a:LicenseRef-Acme")).toEqual([
    linked("MIT"),
    { text: " or DocumentRef-a:LicenseRef-Acme" },
  ]);
});

test.each(["", "Public domain", "MIT OR", "(MIT", "mit", "<b>MIT</b>", "(".repeat(50_000)])(
  "invalid text is kept whole and unlinked (%#)",
  (text) => {
    expect(isLicenseExpression(text)).toBe(false);
    expect(licenseParts(text)).toEqual([{ text }]);
  },
);
