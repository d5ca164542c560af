import { isWebAddress } from "../../scripts/content/markdown.js";
import { licenseParts } from "../../scripts/model/license.js";
import { joined, link, type Phrase } from "./phrase.js";

interface Registry {
  name: string;
  /** A value of another shape is shown without a link. */
  shape: RegExp;
  address: (value: string) => string;
}

const wikiTitle = (value: string) => value.replaceAll(" ", "_").split("/").map(encodeURIComponent).join("/");

/** The known keys of `meta/xref`, in the order that pages show them. */
export const REGISTRIES = new Map<string, Registry>(
  Object.entries<Registry>({
    iso: {
      name: "ISO",
      shape: /^\d[\w:/. -]*$/,
      address: (value) => `https://www.iso.org/search.html?q=${encodeURIComponent(value)}`,
    },
    rfc: { name: "RFC", shape: /^\d+$/, address: (value) => `https://www.rfc-editor.org/rfc/rfc${value}` },
    loc: {
      name: "LOC",
      shape: /^fdd\d+$/,
      address: (value) => `https://www.loc.gov/preservation/digital/formats/fdd/${value}.shtml`,
    },
    pronom: {
      name: "PRONOM",
      shape: /^(?:x-)?fmt\/\d+$/,
      address: (value) => `https://www.nationalarchives.gov.uk/pronom/${value}`,
    },
    wikidata: {
      name: "Wikidata",
      shape: /^Q\d+$/,
      address: (value) => `https://www.wikidata.org/wiki/${value}`,
    },
    forensicswiki: {
      name: "ForensicsWiki",
      shape: /./,
      address: (value) => `https://forensics.wiki/${wikiTitle(value.toLowerCase())}/`,
    },
    justsolve: {
      name: "Just Solve",
      shape: /./,
      address: (value) => `http://fileformats.archiveteam.org/wiki/${wikiTitle(value)}`,
    },
  }),
);

/** The values of one `xref` key, each linked where its address is known. */
export function xrefLinks(key: string, values: string[]): Phrase {
  const registry = REGISTRIES.get(key);
  const linked = (value: string) => {
    if (isWebAddress(value)) return link(value, value);
    // Half a surrogate pair cannot be put in an address.
    const isKnown = registry?.shape.test(value) && !/\p{Surrogate}/u.test(value);
    return isKnown ? link(value.replaceAll("_", " "), registry?.address(value)) : value;
  };
  return joined(values.map(linked));
}

export const licenseLinks = (expression: string): Phrase =>
  licenseParts(expression).map(({ text, url }) => link(text, url));

/** A `doc-ref`: an address, an address and its title, or only words. */
export function docRefLink(reference: string): Phrase {
  const [address = "", ...words] = reference.trim().split(/\s+/);
  if (!isWebAddress(address)) return reference;
  const short = address.replace(/^\w+:\/\/(?:www\.)?|\/$/g, "");
  if (words.length === 0)
    return link(short.length > 72 ? `${short.slice(0, 44)}…${short.slice(-24)}` : short, address);
  const title = words.join(" ").replace(/^[-–—] /, "");
  return [link(title, address), ` (${new URL(address).hostname.replace(/^www\./, "")})`];
}
