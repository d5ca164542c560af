/** Settles once the page has all its content. That of a compact site has to fetch some first. */
export const filled: Promise<void> =
  "compact" in document.documentElement.dataset
    ? import("./compact/fill.js").then(({ fillPage }) => fillPage())
    : Promise.resolve();
