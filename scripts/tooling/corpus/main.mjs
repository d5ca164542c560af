// `npm run corpus`: fetches the public data that the corpus tests read. It needs only Node and git.
import { parseArgs } from "node:util";
import { SOURCES } from "./sources.mjs";
import { updateCorpus } from "./update.mjs";

const USAGE = `Usage: npm run corpus -- [--out DIR] [--from BASE]

  --out DIR    where to write the corpus (default: .corpus)
  --from BASE  the address or folder that holds each repository as OWNER/NAME
               (default: KSY_CORPUS_FROM, or else https://github.com)`;

try {
  const { values } = parseArgs({
    options: { out: { type: "string" }, from: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  const out = values.out || ".corpus";
  const from = values.from || process.env.KSY_CORPUS_FROM || "https://github.com";
  if (values.help) console.log(USAGE);
  else {
    updateCorpus(SOURCES, { from, out, report: console.error });
    console.log(`The corpus is ready. Run its tests with: KSY_CORPUS=${out} npm run test:corpus`);
  }
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
