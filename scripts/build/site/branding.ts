import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Settings } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import { limits } from "../../limits.js";
import type { OutputFile } from "../../model/built.js";
import { isInside, realPath } from "../../paths.js";
import { kindOf } from "../../spec/discover.js";
import { digest } from "../digest.js";

const IMAGE_EXTENSIONS = [".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif"];

/** The files, named from `/-/`, that the config's `logo`, `accent` and `css` add to the site. */
export function brandingFiles(settings: Settings): {
  logo: OutputFile | undefined;
  stylesheets: OutputFile[];
} {
  const accent = settings.accent && `:root {\n  --accent-base: ${settings.accent};\n}\n`;
  const css = settings.css && readBeside(settings, "css", settings.css, [".css"]);
  return {
    logo: settings.logo === undefined ? undefined : logoFile(settings, settings.logo),
    stylesheets: [
      ...(accent ? [named("accent", ".css", accent)] : []),
      ...(css ? [named("custom", ".css", css)] : []),
    ],
  };
}

/** With a hash in the name, a browser never shows an old copy. */
const named = (stem: string, extension: string, data: OutputFile["data"]) => ({
  name: `${stem}.${digest(data).slice(0, 8)}${extension}`,
  data,
});

function logoFile(settings: Settings, file: string): OutputFile {
  const bytes = readBeside(settings, "logo", file, IMAGE_EXTENSIONS);
  const extension = path.extname(file).toLowerCase();
  return named("logo", extension, extension === ".svg" ? inertSvg(bytes) : bytes);
}

/** Opened by its address, an SVG runs its scripts with the site's origin; as an embedded image it cannot. */
function inertSvg(bytes: Buffer): string {
  const tag = /<svg\b[^>]*>/.exec(bytes.toString())?.[0] ?? "";
  const attribute = (name: string) => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? "";
  const box = attribute("viewBox")
    .trim()
    .split(/[\s,]+/);
  const [width, height] = (box.length === 4 ? box.slice(2) : [attribute("width"), attribute("height")]).map(
    (length) => parseFloat(length) || 100,
  );
  const size = `width="${width}" height="${height}"`;
  const image = `<image ${size} href="data:image/svg+xml;base64,${bytes.toString("base64")}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">${image}</svg>\n`;
}

/** The file gets published, so a pull request must not be able to name just any. */
function readBeside({ configFile = "" }: Settings, key: string, file: string, extensions: string[]): Buffer {
  const fail = (problem: string) => new UsageError(`${configFile}: ${key}: ${file} ${problem}`);
  const real = realPath(file);
  if (kindOf(real) !== "file") throw fail("does not exist");
  if (![file, real].every((name) => extensions.includes(path.extname(name).toLowerCase())))
    throw fail(`must be a file that ends in ${extensions.join(", ")}`);
  if (!isInside(real, realPath(path.dirname(configFile))))
    throw fail("must be in the config's folder or below it");
  if (statSync(real).size > limits.brandingBytes)
    throw fail(`is larger than the limit of ${limits.brandingBytes / 2 ** 20} MiB`);
  return readFileSync(real);
}
