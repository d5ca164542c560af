import { symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { describeSite } from "../../scripts/build/site/site-info.ts";
import { loadSettings } from "../../scripts/config/settings.ts";
import { folderWith } from "../support/project.js";

const load = (config, flags = {}, files = {}) =>
  loadSettings(folderWith({ "ksy-gallery.yaml": config, ...files }), flags);
const siteOf = async (config, files) => describeSite(await load(config, {}, files), {});

test("flags override the config, which overrides the defaults", async () => {
  const config = "title: 2024\ntargets: [ruby, go]\nrepairs: no\nbase: docs\nlisting-lines: 10\n";
  expect(await load(config, { targets: ["python,lua"] })).toMatchObject({
    ...{
      title: "2024",
      targets: ["lua", "python"],
      repairs: false,
      base: "/docs/",
      listingLines: 10,
      out: "dist",
    },
  });
});

test.each(["", "# nothing yet\n"])("the config %j gives the defaults", async (config) => {
  expect(await load(config)).toMatchObject({ base: "/", repairs: true });
});

test.each([
  [{ site: "https://me.example/formats" }, "https://me.example", "/formats/"],
  [{ site: "https://me.example/formats/", base: "/pr/12" }, "https://me.example", "/pr/12/"],
  [{ base: 'a b/"c"' }, undefined, "/a%20b/%22c%22/"],
  [{ base: "//other.example" }, undefined, "/other.example/"],
])("the address %j", async (flags, origin, base) => {
  expect(await load("", flags)).toMatchObject({ origin, base });
});

test.each([
  ["title: a\ntitel: b\n", /yaml:2:\d+: titel: unknown key \(did you mean title\?\)/],
  ["jobs: many\n", /yaml:1:\d+: jobs: expected a whole number/],
  ["repository: javascript:alert(1)\n", /repository: expected an address/],
  ['accent: "#fff; } body { display: none"\n', /accent: expected a colour/],
  ["title: [\n", /yaml:\d+:\d+: /],
  ["- a\n", /yaml:1:1: expected keys and values/],
  ["version: 2\n", /upgrade ksy-gallery/],
  ["samples: /etc\n", /samples: \/etc is outside the project/],
  ["out: .git/hooks\n", /out: .* is outside the project/],
  ["targets: []\n", /name at least one/],
  ["base: ../up\n", /takes a path such as/],
])("the config %j is refused", async (config, message) => {
  await expect(load(config)).rejects.toThrow(message);
});

describe("branding", () => {
  test("the accent comes before the stylesheet, which may override it", async () => {
    const { site, files } = await siteOf('accent: "#0b6bcb"\ncss: look.css\n', {
      "look.css": "h1 { color: red }",
    });
    expect(files.map(({ name }) => name)).toEqual(site.stylesheets.map((name) => `-/${name}`));
    expect(files.map(({ data }) => String(data))).toEqual([
      expect.stringContaining("--accent-base: #0b6bcb;"),
      "h1 { color: red }",
    ]);
  });

  test("an SVG logo keeps its shape and cannot run a script", async () => {
    const logo = '<svg viewBox="0 0 120 30" onload="alert(1)"><script>alert(2)</script></svg>';
    const [{ data }] = (await siteOf("logo: logo.svg\n", { "logo.svg": logo })).files;
    expect(data).toContain('viewBox="0 0 120 30"');
    expect(data).toContain(btoa(logo));
    expect(data).not.toContain("alert");
  });

  test("only an image or a stylesheet is published", async () => {
    await expect(siteOf("logo: page.html\n", { "page.html": "" })).rejects.toThrow(
      /must be a file that ends in/,
    );
    await expect(siteOf("css: gone.css\n")).rejects.toThrow(/css: .* does not exist/);
    const folder = folderWith({ "ksy-gallery.yaml": "css: look.css\n", ".env": "SETTING=1" });
    symlinkSync(".env", path.join(folder, "look.css"));
    const settings = await loadSettings(folder, {});
    expect(() => describeSite(settings, {})).toThrow(/must be a file that ends in \.css/);
  });
});

test("specs link to their folder in the repository", async () => {
  const checkout = folderWith({
    ".git/HEAD": "",
    "my specs/ksy-gallery.yaml": "repository: https://git.example/me/specs.git\n",
  });
  const { site } = describeSite(await loadSettings(path.join(checkout, "my specs"), {}), {});
  expect(site.sourceFolder).toBe("https://git.example/me/specs/blob/HEAD/my%20specs/");
  const named = await siteOf("repository: https://git.example/me/specs/\nbranch: v1\nrepository-path: .\n");
  expect(named.site.sourceFolder).toBe("https://git.example/me/specs/blob/v1/");
});
