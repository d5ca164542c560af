import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";

const ORIGIN = "http://site.invalid";
// Text never holds a raw `<`, so what follows one is a tag. Highlighting's bare tags are skipped for speed.
const TAG = /<(?!i class=\w+>)[a-z](?:[^>"]|"[^"]*")*>/g;
const ATTRIBUTE = /\s([\w:-]+)=(?:"([^"]*)"|([^\s>]+))/g;

/** Checks every internal link and anchor of a built site. Gives the number of links and the broken ones. */
export function checkLinks(site, base = "/") {
  const files = new Set(globSync("**", { cwd: site }));
  const anchors = new Map();
  const links = new Map();
  const broken = [];
  let checked = 0;
  for (const file of [...files].filter((name) => /\.(html|svg|css)$/.test(name))) {
    const { ids, addresses } = scan(file, readFileSync(path.join(site, file), "utf8"));
    anchors.set(file, `\n${ids.join("\n")}\n`);
    if (new Set(ids).size < ids.length)
      broken.push(`${file} repeats the id ${ids.find((id, at) => ids.indexOf(id) < at)}`);
    for (const address of new Set(addresses)) {
      const url = new URL(address, ORIGIN + base + file);
      if (url.origin === ORIGIN) links.set(url.pathname + url.hash, file);
      checked++;
    }
  }
  for (const [link, from] of links) {
    const [name, anchor] = link.split("#").map(decodeURIComponent);
    const file = name.replace(/\/$/, "/index.html").slice(base.length);
    const hasAnchor = !anchor || anchors.get(file)?.includes(`\n${anchor}\n`);
    if (!name.startsWith(base) || !files.has(file) || !hasAnchor) broken.push(`${from} links to ${link}`);
  }
  return { checked, broken };
}

function scan(file, text) {
  if (file.endsWith(".css"))
    return { ids: [], addresses: Array.from(text.matchAll(/url\(["']?([^"')]+)/g), (match) => match[1]) };
  const found = { ids: [], addresses: [] };
  for (const [tag] of text.matchAll(TAG)) {
    for (const [, name, quoted, value = quoted] of tag.matchAll(ATTRIBUTE)) {
      if (name === "id") found.ids.push(value);
      else if (/^(xlink:)?href$|^src$/.test(name)) found.addresses.push(value.replace(/&(amp|#38);/g, "&"));
    }
  }
  return found;
}
