import { expect, test } from "vitest";
import { loadProgram } from "../../../scripts/inspect/node/load.ts";
import { readSample } from "../../../scripts/inspect/node/samples.ts";
import { scriptOf } from "../../../scripts/inspect/node/script.ts";
import { expectationOf } from "../../../scripts/verify/values/expected.ts";
import { precompileFiles, spec } from "../../support/specs.js";

const { compiled } = precompileFiles({
  "main.ksy": spec(
    "main",
    `seq:
  - { id: kind, type: u1, enum: kind }
  - { size: 1 }
  - { id: child, type: child }
instances:
  beyond: { pos: 100, type: u1 }
  last: { value: child.number + 1 }
types:
  child:
    seq: [{ id: number, type: u1 }]
    instances: { owner: { value: _parent } }
enums:
  kind: { 1: one }
`,
  ),
});
const program = loadProgram(scriptOf(compiled).source);
const expectationFor = (...bytes) => expectationOf(readSample(program, Uint8Array.from(bytes)));

test("the guide keeps a reader out of cycles and away from failing instances", () => {
  expect(expectationFor(1, 0, 7)).toEqual({
    value: { kind: { $name: "one", value: 1 }, child: { number: 7 }, last: 8 },
    guide: "1110010",
  });
});

test("a file whose fields cannot be read must be refused", () => {
  expect(expectationFor(1, 0)).toEqual({
    value: null,
    guide: "0",
    refusal: expect.stringContaining("child.number"),
  });
});
