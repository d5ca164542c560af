import { existsSync } from "node:fs";
import path from "node:path";
import type { Settings } from "../../config/settings.js";
import type { OutputFile } from "../../model/built.js";
import type { SiteInfo } from "../../model/pages.js";
import { posixRelative, realPath } from "../../paths.js";
import { targetById } from "../../targets/index.js";
import { brandingFiles } from "./branding.js";

/** What every page shows, and the files that it refers to. */
export function describeSite(
  settings: Settings,
  mode: Pick<SiteInfo, "isPreview" | "isLive" | "isCompact">,
): { site: SiteInfo; files: OutputFile[] } {
  const { title, description, origin, base, repository } = settings;
  const { logo, stylesheets } = brandingFiles(settings);
  const site = {
    ...{ title, description, origin, base, repository, ...mode },
    sourceFolder: repository && sourceFolder(repository, settings),
    categoryTitles: settings.categories,
    targets: settings.targets.map((id) => ({ id, name: targetById(id).name })),
    logo: logo?.name,
    stylesheets: stylesheets.map(({ name }) => name),
  };
  const files = [...(logo ? [logo] : []), ...stylesheets].map(({ name, data }) => ({
    name: `-/${name}`,
    data,
  }));
  return { site, files };
}

/** Ends with a slash. GitHub and GitLab both answer to this form, and take `HEAD` for the default branch. */
function sourceFolder(
  repository: string,
  { dir, branch = "HEAD", repositoryPath, configFile }: Settings,
): string {
  const top = checkoutOf(realPath(dir)) ?? realPath(path.dirname(configFile ?? ""));
  const steps = `${branch}/${repositoryPath ?? posixRelative(top, realPath(dir))}`.split("/");
  const folder = steps.filter((step) => !/^\.*$/.test(step)).map(encodeURIComponent);
  return `${repository.replace(/(\.git)?\/*$/, "")}/blob/${folder.join("/")}/`;
}

function checkoutOf(folder: string): string | undefined {
  if (existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? undefined : checkoutOf(path.dirname(folder));
}
