import path from "node:path";
import { expect, test } from "vitest";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { examplesOf } from "../../scripts/inspect/example/index.ts";
import { loadProgram } from "../../scripts/inspect/node/load.ts";
import { scriptOf } from "../../scripts/inspect/node/script.ts";
import { Reading } from "../../scripts/inspect/reading.ts";
import { isStruct } from "../../scripts/inspect/runtime/struct.ts";
import { TreeNode } from "../../scripts/inspect/tree/node.ts";
import { variantsOf } from "../../scripts/model/variants/index.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { fileLayout } from "../../site/views/file-layout.ts";
import { corpus } from "../support/project.js";

const MAX_NODES = 2000;
const byPath = (all) => new Map(all.map((each) => [each.path, each]));

/** The options that a structure may have taken: the one that it did take, where the subject is a plain path. */
function optionsTaken({ reading, value: struct }, { subject, options }) {
  if (!/^[\w.]+$/.test(subject)) return [...options.keys()];
  let [value, member] = [struct];
  for (const id of subject.split(".")) {
    member = value?._type?.members.find((each) => each.id === id);
    value = member ? reading.valueOf(value, member) : value?.[id];
  }
  if (value === undefined) return [...options.keys()];
  const name = member?.enum && reading.enumMember(member.enum, value)?.id;
  const text = typeof value === "string" ? `"${value}"` : String(name ?? value);
  const index = options.findIndex((option) => option.replace(/^\w+::/, "") === text);
  return [index < 0 ? options.indexOf("_") : index];
}

/** Whether a variant has the fields that were read, at their offsets and with their sizes. */
function describes({ places }, type, node) {
  const read = new Map(Array.from(node.children(), (child) => [child.step, child.range]));
  const first = type.fields.map(({ id }) => read.get(id)).find(Boolean);
  // A type's own offsets assume that it starts on a byte.
  if (!first || first.startBit % 8 !== 0) return true;
  return type.fields.every(({ id }, index) => {
    const [place, range] = [places[index], read.get(id)];
    if (!place) return !range || range.startBit === range.endBit;
    const origin = place.after === undefined ? first.startBit : read.get(place.after)?.endBit;
    if (!range || origin === undefined || place.isAdrift) return true;
    const { sizeBits } = place.field;
    return (
      range.startBit - Math.ceil(origin / 8) * 8 === place.offsetBits &&
      (sizeBits === null || range.endBit - range.startBit === sizeBits)
    );
  });
}

function faultsIn(root, definitions, counts) {
  const faults = [];
  const queue = [root];
  for (const node of queue) {
    node.read();
    if (node.isComputed || node.fault) continue;
    if (queue.length < MAX_NODES) for (const child of node.children()) queue.push(child);
    const type = isStruct(node.value) && definitions.types.get(node.value._type.path);
    if (!type) continue;
    const { choices, variants } = (type.variants ??= variantsOf(type, definitions));
    const taken = choices.map((choice) => optionsTaken(node, choice));
    const possible = variants.filter(({ picks }) => picks.every((option, at) => taken[at].includes(option)));
    if (possible.length > 0 && possible.every(({ instead }) => instead))
      faults.push(`${type.path} is possible`);
    if (choices.length > 0 && possible.length === 1) counts.variants++;
    if (possible.length > 0 && !possible.some((variant) => describes(variant, type, node)))
      faults.push(type.path);
  }
  const { choices, rows } = fileLayout(definitions.types.get(root.value._type.path), definitions);
  const taken = choices.map((choice) => optionsTaken(root, choice));
  const shown = taken.flatMap((options, at) => (options.length === 1 ? `when-${at}${options[0]}` : []));
  for (const { path, field, classes } of rows) {
    const node = root.follow(path.split("."));
    const isShown = classes.split(" ").every((name) => name === "" || shown.includes(name));
    if (!isShown || node.lineage.length < path.split(".").length || !node.range) continue;
    counts.rows++;
    if (node.range.startBit !== field.offsetBits) faults.push(`${root.value._type.path}: ${path}`);
  }
  return faults;
}

test.skipIf(!corpus)(
  "the offsets of each variant are those at which examples are read (needs KSY_CORPUS)",
  () => {
    const collection = loadCollection({ dir: path.join(corpus, "formats") });
    const counts = { variants: 0, rows: 0 };
    const faults = collection.specs.flatMap((spec) => {
      const { compiled } = precompile(unitOf(collection, spec));
      const { formats } = compiled;
      if (formats[0].types[0].params.length > 0) return [];
      const program = loadProgram(scriptOf(compiled).source);
      const definitions = {
        types: byPath(formats.flatMap(({ types }) => types)),
        enums: byPath(formats.flatMap(({ enums }) => enums)),
      };
      return examplesOf(compiled, { program, count: 4 }).files.flatMap((bytes) =>
        faultsIn(
          new TreeNode(new Reading(program, bytes, { seconds: 600, withRanges: true })),
          definitions,
          counts,
        ),
      );
    });
    expect([...new Set(faults)]).toEqual([]);
    expect(Math.min(counts.variants, counts.rows)).toBeGreaterThan(200);
  },
);
