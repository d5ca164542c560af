import { existsSync } from "node:fs";
import path from "node:path";

/** The file that marks a folder as a site written by this tool, and lists what is in it. */
export const SITE_MARKER = ".ksy-gallery.json";

export const isSiteFolder = (folder: string): boolean => existsSync(path.join(folder, SITE_MARKER));
