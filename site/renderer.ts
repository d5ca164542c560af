import type { SSRManifest } from "astro";
import { App } from "astro/app";
import { addressesUnder } from "../scripts/model/addresses.js";
import type { PageData, RenderPage } from "../scripts/model/pages.js";
import { VerbatimParts } from "./verbatim.js";

/** A request that reaches each kind of page. Pages take their data from `locals`, never from the address. */
const ROUTES: Record<keyof PageData, string> = {
  home: "/",
  category: "/-/category/tag",
  xref: "/xref",
  problems: "/-/problems",
  changes: "/-/changes",
  inspect: "/-/inspect",
  notFound: "/not-found",
  overview: "/format",
  spec: "/format/ksy",
  parser: "/format/target",
};

/** Astro's adapter entry: what `lib/site/server/entry.mjs` exports. */
export function createExports(manifest: SSRManifest): { renderPage: RenderPage } {
  const apps = new Map<string, App>();
  return {
    async renderPage(site, file, kind, data, packed) {
      const app = apps.get(site.base) ?? new App(withBase(manifest, site.base), false);
      apps.set(site.base, app);
      const parts = new VerbatimParts();
      const locals = {
        site,
        file,
        urls: addressesUnder(site.base, site.isCompact),
        pages: { [kind]: data },
        packed,
        verbatim: parts.markerFor,
      };
      const request = new Request(`http://localhost${ROUTES[kind]}`);
      const response = await app.render(request, { locals });
      if (!response.ok) throw new Error(`the page ${file} could not be rendered`);
      return parts.fill(Buffer.from(await response.arrayBuffer()));
    },
  };
}

/** Moves the links to styles and scripts, which were compiled for `/`, under the base. */
function withBase(manifest: SSRManifest, base: string): SSRManifest {
  const routes = manifest.routes.map((route) => ({
    ...route,
    styles: route.styles.map((style) =>
      style.type === "external" ? { ...style, src: base + style.src.slice(1) } : style,
    ),
  }));
  return { ...manifest, routes, assetsPrefix: base };
}
