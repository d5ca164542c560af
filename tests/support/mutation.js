import fc from "fast-check";
import { expect } from "vitest";
import { generate } from "../../scripts/targets/generate.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { isError } from "../../scripts/model/problem.ts";
import { loadUnit } from "../../scripts/spec/collection.ts";
import { decodeText } from "../../scripts/spec/text.ts";
import { targetById, targetIds } from "../../scripts/targets/index.ts";
import { folderWith, writeFiles } from "./project.js";

const PUNCTUATION = [..."\t\n\r\0'\"[]{}#&*!|>%@`,:?-\\ \ufeff", ": ", "- ", "---\n", "<<: "];
const VALUES = [
  ...["", "~", "on", "-1", "0", "1.5", "0xffff_ffff_ffff_ffff", "1 << 62", "1 / 0", "[]", "{}", "[1, a]"],
  ...["{a: b}", "''", "_", "_root", "_parent._io", "_io.size", "_sizeof", "a::b", "a(1)", "constructor"],
  ...["u1", "b0", "b65", "f4", "str", "strz", "eos", "until", "../..", "*a", "&a x", "'\"a\"'"],
];
const KEYS = [
  ...["id", "type", "size", "size-eos", "contents", "valid", "enum", "if", "repeat", "repeat-expr", "pos"],
  ...["io", "value", "process", "terminator", "doc-ref", "seq", "types", "meta", "imports", "__proto__"],
];

const onLine = (change) => (bytes, at, choice) => {
  const lines = bytes.toString("latin1").split("\n");
  const index = at % lines.length;
  lines.splice(index, 1, ...change(lines[index], choice, lines));
  return Buffer.from(lines.join("\n"), "latin1");
};
const splice = (bytes, at, count, added) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + count)]);
const pick = (items, choice) => items[choice % items.length];
const withValue = (line, value) => line.replace(/: .*/, () => `: ${value}`);

// Most edits keep the YAML valid, so that they reach the compiler and the model.
const EDITS = {
  cut: (bytes, at) => bytes.subarray(0, at % (bytes.length + 1)),
  byte: (bytes, at, choice) => splice(bytes, at % (bytes.length + 1), 1, [choice % 256]),
  type: (bytes, at, choice) => splice(bytes, at % (bytes.length + 1), 0, pick(PUNCTUATION, choice)),
  dropLine: onLine(() => []),
  copyLine: onLine((line, choice, lines) => [line, pick(lines, choice)]),
  indent: onLine((line, choice) => [choice % 2 ? `  ${line}` : line.slice(2)]),
  value: onLine((line, choice) => [withValue(line, pick(VALUES, choice))]),
  otherValue: onLine((line, choice, lines) => [withValue(line, pick(lines, choice).split(": ")[1] ?? 1)]),
  key: onLine((line, choice) => [line.replace(/[\w-]+:/, `${pick(KEYS, choice)}:`)]),
  addKey: onLine((line, choice) => {
    const indent = " ".repeat(/^[ -]*/.exec(line)[0].length);
    return [line, `${indent}${pick(KEYS, choice)}: ${pick(VALUES, choice >> 8)}`];
  }),
};

/** What a crash inside the compiler or this tool looks like once it is caught. */
const CRASH = /java\.lang|scala\.|Cannot read properties|is not a function|is not iterable| has no \w+$/;

/** Mutates the spec units at random. Each must give a parser or a located problem; returns how many did which. */
export function checkMutations(units, { seed, numRuns }) {
  const dir = folderWith();
  const outcomes = { compiled: 0, refused: 0 };
  const number = fc.noBias(fc.nat());
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), number, number);
  const byFile = new Map(units.map((unit) => [unit[0].file, unit]));
  const property = fc.property(
    fc.noBias(fc.constantFrom(...byFile.keys())),
    fc.array(fc.noBias(edit), { minLength: 1, maxLength: 2 }),
    fc.noBias(fc.constantFrom(...targetIds)),
    (file, edits, target) => {
      const unit = byFile.get(file);
      const bytes = edits.reduce(
        (now, [name, ...how]) => EDITS[name](now, ...how),
        Buffer.from(unit[0].bytes),
      );
      writeFiles(dir, { ...Object.fromEntries(unit.map((each) => [each.file, each.bytes])), [file]: bytes });
      const { problems, compiled } = precompile(loadUnit(`${dir}/${file}`, { dir }));
      const generated = compiled && generate(compiled, targetById(target), { repairs: true });
      expect(problems.some(isError)).toBe(!compiled);
      if (generated?.parser) expect(generated.parser.files[0].text).not.toBe("");
      const lines = decodeText(bytes).text.split("\n");
      for (const problem of generated?.problem ? [...problems, generated.problem] : problems) {
        expect(problem.file).toBe(file);
        expect(problem.column).toBeGreaterThanOrEqual(1);
        expect(problem.column).toBeLessThanOrEqual(lines[problem.line - 1].length + 1);
        expect(problem.message).not.toMatch(CRASH);
      }
      outcomes[compiled ? "compiled" : "refused"]++;
    },
  );
  fc.assert(property, { seed, numRuns, endOnFailure: true });
  return outcomes;
}
