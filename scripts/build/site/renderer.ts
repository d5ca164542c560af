import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../../errors.js";
import type { OutputFile } from "../../model/built.js";
import type { PackedParts } from "../../model/packed.js";
import type { PageData, RenderPage, SiteInfo } from "../../model/pages.js";
import { packageRoot } from "../../paths.js";

const ENTRY = path.join(packageRoot, "lib/site/server/entry.mjs");

/** The styles, scripts and fonts that every site gets. */
export const CLIENT_FOLDER = path.join(packageRoot, "lib/site/client");

let renderPage: RenderPage | undefined;

/** Loads the Astro site that was compiled into the package. */
export async function loadRenderer(): Promise<RenderPage> {
  if (!renderPage && !existsSync(ENTRY)) throw new UsageError(`${ENTRY} is missing; reinstall ksy-gallery`);
  return (renderPage ??= ((await import(pathToFileURL(ENTRY).href)) as { renderPage: RenderPage })
    .renderPage);
}

/** Renders the page that is to be the site's file `name`. */
export async function page<Kind extends keyof PageData>(
  site: SiteInfo,
  name: string,
  kind: Kind,
  data: PageData[Kind],
  packed?: PackedParts,
): Promise<OutputFile> {
  const render = await loadRenderer();
  return { name, data: await render(site, name, kind, data, packed) };
}
