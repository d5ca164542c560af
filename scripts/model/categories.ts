/** The folders and tags of the official library. A config may rename these and add others. */
const KNOWN_TITLES = new Map(
  Object.entries({
    "3d": "3D models",
    android: "Android",
    archive: "Archives",
    cad: "CAD",
    common: "Common building blocks",
    database: "Databases",
    dos: "DOS",
    executable: "Executables and bytecode",
    filesystem: "File systems",
    firmware: "Firmware",
    font: "Fonts",
    game: "Game data",
    geospatial: "Geospatial",
    hardware: "Hardware protocols",
    image: "Images",
    linux: "Linux",
    log: "Logs",
    machine_code: "Machine code",
    macos: "macOS",
    media: "Audio and video",
    network: "Network protocols",
    scientific: "Scientific data",
    security: "Security",
    serialization: "Serialization",
    windows: "Windows",
  }),
);

/** Where the home page lists a format that has neither a folder nor a tag. */
export const NO_CATEGORY = "other";

/** A tag's title: the configured one, a known one, or the tag made readable. */
export function categoryTitle(tag: string, configured: Record<string, string>): string {
  const own = Object.entries(configured).find(([key]) => key.normalize().toLowerCase() === tag)?.[1];
  const words = tag.replace(/[_-]+/g, " ").trim() || tag;
  return own ?? KNOWN_TITLES.get(tag) ?? words.charAt(0).toUpperCase() + words.slice(1);
}
