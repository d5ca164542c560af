import { fileURLToPath } from "node:url";
import { defineConfig, passthroughImageService } from "astro/config";

// The pages are compiled once, when the package is built, into a renderer that build workers call. A user's
// build then starts no bundler, writes nothing inside the installation and renders only what changed.
/** @type {import("astro").AstroIntegration} */
const renderer = {
  name: "ksy-gallery-renderer",
  hooks: {
    "astro:config:done": ({ setAdapter }) =>
      setAdapter({
        name: "ksy-gallery-renderer",
        serverEntrypoint: fileURLToPath(new URL("site/renderer.ts", import.meta.url)),
        exports: ["renderPage"],
        supportedAstroFeatures: { serverOutput: "stable", sharpImageService: "stable" },
      }),
  },
};

// Astro leaves an attribute unescaped when its value parses as a web address and holds `&`, as a title may.
/** @type {import("vite").Plugin} */
const escapeEveryAttribute = {
  name: "escape-every-attribute",
  transform: (code, id) =>
    id.endsWith("astro/dist/runtime/server/render/util.js")
      ? code.replace("toAttributeString(value, false)", "toAttributeString(value)")
      : undefined,
};

export default defineConfig({
  srcDir: "site",
  outDir: "lib/site",
  cacheDir: ".astro/cache",
  output: "server",
  adapter: renderer,
  image: { service: passthroughImageService() },
  // The Content-Security-Policy allows nothing inline.
  build: { assets: "-/assets", inlineStylesheets: "never" },
  vite: {
    cacheDir: ".astro/vite",
    plugins: [escapeEveryAttribute],
    build: {
      // The Kaitai runtime requires these only in methods that the inspector replaces.
      commonjsOptions: { ignore: ["iconv-lite", "zlib"] },
      assetsInlineLimit: 0,
      target: "es2022",
      cssTarget: ["chrome123", "firefox128", "safari17.5"],
    },
    ssr: { noExternal: true },
    worker: { format: "es" },
    // `--base` is not known yet, so assets find each other by relative addresses.
    experimental: {
      renderBuiltUrl(file, { hostType, ssr }) {
        // Styles come from the server build, where Vite ignores `relative`. All assets share one folder.
        if (hostType === "css") return `./${file.split("/").at(-1)}`;
        return ssr ? undefined : { relative: true };
      },
    },
  },
});
