import type { FormatSummary, Listing, OverviewContent, ParserContent } from "./built.js";
import type { FormatChanges } from "./change.js";
import type { PackedParts } from "./packed.js";
import type { Preview } from "./preview.js";
import type { Problem } from "./problem.js";
import type { Use } from "./uses.js";
import type { Verification } from "./verification.js";

/** What is the same on every page. */
export interface SiteInfo {
  title: string;
  description: string | undefined;
  origin: string | undefined;
  base: string;
  repository: string | undefined;
  /** The address of the spec folder in the repository. */
  sourceFolder: string | undefined;
  categoryTitles: Record<string, string>;
  targets: { id: string; name: string }[];
  /** Names of files under `/-/`. */
  logo: string | undefined;
  stylesheets: string[];
  /** Set when the site has `/-/changes/`. */
  isPreview: boolean;
  /** Set by `dev`: pages reload when the site changes. */
  isLive: boolean;
  /** Parsers and large references are stored compressed, and the browser shows them. */
  isCompact: boolean;
}

/** Another format, as a link shows it. `slug` is absent where it has no page in this site. */
export interface FormatLink {
  id: string;
  title: string;
  slug?: string;
}

/** A format in the site. */
export interface CatalogueEntry extends Omit<FormatSummary, "importedUses"> {
  slug: string;
  status?: FormatChanges["status"];
}

/** What a format's pages show that does not follow from its own spec and imports. */
export interface FormatContext {
  entry: CatalogueEntry;
  imports: FormatLink[];
  importedBy: FormatLink[];
  /** Where to start reading, if this spec exists to be imported. */
  entryFormats: FormatLink[];
  /** Everything that it imports, transitively, whose types can be linked to. */
  reachable: FormatLink[];
  usesElsewhere: (Use & { slug: string })[];
  verifications: Record<string, Verification | undefined>;
  changes: FormatChanges["changes"];
}

export interface Category {
  tag: string;
  title: string;
  formats: CatalogueEntry[];
}

/** The data of each kind of page. */
export interface PageData {
  home: { formats: CatalogueEntry[]; categories: Category[] };
  category: Category;
  xref: { formats: CatalogueEntry[] };
  problems: { formats: CatalogueEntry[]; others: Problem[] };
  changes: { preview: Preview; formats: CatalogueEntry[] };
  inspect: { formats: CatalogueEntry[] };
  notFound: object;
  overview: { context: FormatContext; content: OverviewContent };
  spec: { context: FormatContext; listing: Listing };
  /** `content` is absent where the compiler cannot generate the target. */
  parser: { context: FormatContext; target: SiteInfo["targets"][number]; content: ParserContent | undefined };
}

/** Renders one page. `file` is its name in the site, such as `gzip/index.html`. Large parts go to `packed`, if given. */
export type RenderPage = <Kind extends keyof PageData>(
  site: SiteInfo,
  file: string,
  kind: Kind,
  data: PageData[Kind],
  packed?: PackedParts,
) => Promise<Uint8Array>;
