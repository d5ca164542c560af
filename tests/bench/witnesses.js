// How many seeded one-line changes to the data layout of the corpus's specs get a witness in `diff`.
import { readFileSync } from "node:fs";
import path from "node:path";
import { precompile } from "../../lib/compiler/precompile.js";
import { changedUnits, comparePairs } from "../../lib/review/diff/index.js";
import * as tasks from "../../lib/review/diff/tasks.js";
import { loadCollection } from "../../lib/spec/collection.js";

const CHANGES = 100;
const WIDER = { 1: 2, 2: 4, 4: 8, 8: 4 };
const EDITS = [
  [/(?<=^\s+type: [us])[248](?=(le|be)?$)/, (width) => WIDER[width]],
  [/(?<=^\s+type: )[us](?=[1248](le|be)?$)/, (sign) => (sign === "u" ? "s" : "u")],
  [/(?<=^\s+type: b)\d+$/, (bits) => Number(bits) + 1],
  [/(?<=^\s+endian: )(le|be)$/, (order) => (order === "le" ? "be" : "le")],
  [/(?<=^\s+(size|repeat-expr|pos): )[\w.]+$/, (expression) => `${expression} + 1`],
  [/(?<=^\s+if: [\w.]+ )[=!]=/, (operator) => (operator === "==" ? "!=" : "==")],
];

let state = Number(process.argv[2] ?? 1);
const pick = (items) =>
  items[Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * items.length)];

const dir = path.join(process.env.KSY_CORPUS ?? "", "formats");
const old = loadCollection({ dir });
const inProcess = { run: async (name, input) => tasks[name](input) };
let [tried, witnessed] = [0, 0];
while (tried < CHANGES) {
  const spec = pick(old.specs);
  const [pattern, edit] = pick(EDITS);
  const lines = readFileSync(path.join(dir, spec.file), "utf8").split("\n");
  const at = pick([...lines.keys()].filter((index) => pattern.test(lines[index])));
  if (at === undefined) continue;
  const bytes = Buffer.from(lines.with(at, lines[at].replace(pattern, edit)).join("\n"));
  const changed = { ...spec, bytes, size: bytes.length };
  const specs = old.specs.map((each) => (each === spec ? changed : each));
  const current = { ...old, specs, byFile: new Map(old.byFile).set(spec.file, changed) };
  const pairs = changedUnits(old, current).filter((pair) => pair.current?.[0].file === spec.file);
  if (!precompile(pairs[0].current).compiled) continue;
  const [{ format }] = await comparePairs(inProcess, pairs, { examples: true });
  // A default that no field uses changes no layout.
  if (!format.changes.some(({ breaks }) => breaks.includes("data"))) continue;
  tried++;
  if (format.examples?.witnesses.length > 0) witnessed++;
  else console.log(`no witness: ${spec.file}:${at + 1}: ${format.changes[0].message.slice(0, 100)}`);
}
console.log(`${witnessed} of ${tried} changes get a witness`);
