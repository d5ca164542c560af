import { readFileSync } from "node:fs";
import path from "node:path";
import { getSingletonHighlighter } from "shiki";
import { generate } from "../../scripts/targets/generate.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { dotGrammar } from "../../scripts/content/highlight/dot-grammar.ts";
import { highlightLines } from "../../scripts/content/highlight/index.ts";
import { classOfColour } from "../../scripts/content/highlight/palette.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { targets } from "../../scripts/targets/index.ts";

const ENTITIES = { "&amp;": "&", "&lt;": "<", "&#13;": "\r" };

/** A highlighted line's text, and the class of each character (a space for none). Other markup throws. */
export function readLine(html) {
  const line = { text: "", classes: "" };
  const rest = html.replace(/<i class=([a-z])>([^<]*)<\/i>|([^<]+)/gy, (_, name = " ", inside, outside) => {
    const text = (inside ?? outside).replace(/&[^;]*;?/g, (entity) => ENTITIES[entity] ?? "(raw ampersand)");
    line.text += text;
    line.classes += name.repeat(text.length);
    return "";
  });
  if (rest) throw new Error(`unexpected markup: ${rest}`);
  return line;
}

/** How many characters other than blanks a text has, and how many plain Shiki colours otherwise. */
export async function compareWithShiki(text, grammar) {
  const theme = "github-light-default";
  const shiki = await getSingletonHighlighter({
    themes: [theme],
    langs: [grammar === "dot" ? dotGrammar : grammar],
  });
  const expected = shiki.codeToTokensBase(text.replace(/\r?\n$/, ""), {
    lang: grammar,
    theme,
    tokenizeTimeLimit: 0,
  });
  const lines = (await highlightLines(text, grammar)).map(readLine);
  if (lines.length !== expected.length)
    throw new Error(`${lines.length} lines instead of ${expected.length}`);
  const count = { characters: 0, differing: 0 };
  expected.forEach((tokens, index) => {
    const { text, classes } = lines[index];
    if (text !== tokens.map((token) => token.content).join("")) throw new Error(`the text changed: ${text}`);
    const wanted = tokens
      .map(({ content, color }) => (classOfColour[color.toLowerCase()] ?? " ").repeat(content.length))
      .join("");
    for (const { index: at } of text.matchAll(/[^ \t]/g)) {
      count.characters++;
      if (classes[at] !== wanted[at]) count.differing++;
    }
  });
  return count;
}

/** The share of characters that agree with plain Shiki, by target, for the chosen specs and their parsers. */
export async function agreementByTarget(settings, isChosen = () => true) {
  const totals = {};
  const add = async (name, text, grammar) => {
    const { characters, differing } = await compareWithShiki(text, grammar);
    const total = (totals[name] ??= { characters: 0, differing: 0 });
    total.characters += characters;
    total.differing += differing;
    total.share = 1 - total.differing / total.characters;
  };
  const collection = loadCollection(settings);
  const files = [...collection.byFile.keys()].filter(isChosen);
  for (const file of files) {
    const { compiled } = precompile(unitOf(collection, collection.byFile.get(file)));
    if (!compiled) continue;
    await add("ksy", readFileSync(path.resolve(settings.dir, file), "utf8"), "yaml");
    for (const target of targets)
      for (const { text } of generate(compiled, target, { repairs: true }).parser?.files ?? [])
        await add(target.id, text, target.grammar);
  }
  return totals;
}

/** What `agreementByTarget` must give. */
export const allAgreeing = Object.fromEntries(
  ["ksy", ...targets.map(({ id }) => id)].map((id) => [id, true]),
);

export const whichAgree = (totals) =>
  Object.fromEntries(Object.entries(totals).map(([id, { share }]) => [id, share >= 0.999 || share]));
