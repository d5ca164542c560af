declare namespace App {
  interface Locals {
    site: import("../scripts/model/pages.js").SiteInfo;
    urls: import("../scripts/model/addresses.js").Addresses;
    /** The page's name in the site. */
    file: string;
    /** Holds the data of the page being rendered; read it with `pageData`. */
    pages: Partial<import("../scripts/model/pages.js").PageData>;
    /** Gives a marker that becomes these bytes of HTML in the finished page. */
    verbatim: (html: Uint8Array) => string;
    /** In a compact site, takes the parts that the page leaves for the browser to fetch. */
    packed: import("../scripts/model/packed.js").PackedParts | undefined;
  }
}
