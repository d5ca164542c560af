import fc from "fast-check";
import { expect } from "vitest";
import { checkUnit } from "../../../scripts/review/check/tasks.ts";
import { targetIds } from "../../../scripts/targets/index.ts";

const KEYS = `id type size if value pos io enum valid repeat repeat-expr repeat-until contents process parent cases
  switch-on meta endian imports license xref ks-version seq params instances types enums to-string doc << on 1 constructor`;
const VALUES = [
  ..."~ [] {} [a] [[1]] [{}] {a:1} 0 -1 0.10 on true u1 b1 str expr _ _root _parent _io __proto__ class a::b a( a[]".split(
    " ",
  ),
  ...["''", "{ a: [1] }", "_parent._parent.x", "_root.as<a>", "sizeof<a>", "1 == true", "x(1, y)", 'f"{x}"'],
  ...["1 # ksy-gallery: ignore byte-array", "a # ksy-gallery:", "0xffffffffffffffff", "'a/b'"],
];

const edit = fc.record({
  kind: fc.constantFrom("value", "value", "key", "borrow", "borrow", "block", "swap"),
  line: fc.nat(),
  other: fc.nat(),
  key: fc.constantFrom(...KEYS.split(/\s+/)),
  value: fc.constantFrom(...VALUES),
});

/** Edits keep the YAML valid more often than not, so that the rules get to run. */
function mutate(text, edits) {
  const lines = text.split("\n");
  for (const { kind, line, other, key, value } of edits) {
    const entries = lines.flatMap((each, index) => {
      const [, indent, name, rest] = /^([ -]*)([\w-]+):(.*)/.exec(each) ?? [];
      return name ? { index, indent, name, rest } : [];
    });
    if (entries.length === 0) break;
    const [at, from] = [line, other].map((pick) => entries[pick % entries.length]);
    const below = lines.findIndex(
      (each, index) => index > at.index && each.trim() && each.search(/\S/) <= at.indent.length,
    );
    const replace = (...added) =>
      lines.splice(at.index, (below < 0 ? lines.length : below) - at.index, ...added);
    if (kind === "value") replace(`${at.indent}${at.name}: ${value}`);
    else if (kind === "borrow") replace(`${at.indent}${at.name}:${from.rest}`);
    else if (kind === "block") replace();
    else if (kind === "key") lines[at.index] = `${at.indent}${key}:${at.rest}`;
    else [lines[at.index], lines[from.index]] = [lines[from.index], lines[at.index]];
  }
  return lines.join("\n");
}

/** Checks mutants of the units' first specs, and counts those without an error, on which every rule ran. */
export async function checkMutants(units, { seed, numRuns }) {
  let valid = 0;
  const mutant = [
    fc.nat(units.length - 1),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...targetIds),
  ];
  const property = fc.asyncProperty(...mutant, async (index, edits, target) => {
    const [main, ...imported] = units[index];
    const text = mutate(Buffer.from(main.bytes).toString(), edits);
    const unit = [{ ...main, bytes: Buffer.from(text) }, ...imported];
    const findings = await checkUnit({
      unit,
      known: [],
      levels: new Map(),
      targets: [target],
      repairs: true,
      samples: [],
    });
    if (findings.every(({ severity }) => severity !== "error")) valid++;
    for (const { file, line, column, message, hint } of findings) {
      expect(Math.min(line, column)).toBeGreaterThan(0);
      if (file === main.file) expect(line).toBeLessThanOrEqual(text.split("\n").length + 1);
      expect(message).not.toMatch(/Cannot read prop|is not a function|has no \w+\(\)|\[object |undefined/);
      expect(hint).toBeTruthy();
    }
  });
  await fc.assert(property, { seed, numRuns });
  return valid;
}
