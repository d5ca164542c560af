import { testRule } from "../support.js";

const found = "nothing is left for `b`, as `a` reads to the end of the stream";
const after = (keys, next = "type: u1") => `seq:
  - { id: a, ${keys} }
  - { id: b, ${next} }
types: { rest: { seq: [{ id: all, size-eos: true }] }, none: {} }`;

testRule("read-after-end", {
  reports: {
    "size-eos": [after("size-eos: true"), `5: ${found}`],
    "repeat: eos": [after("type: u1, repeat: eos"), `5: ${found}`],
    "repeat-until the end": [after("type: u1, repeat: until, repeat-until: _io.eof"), `5: ${found}`],
    "a size of all that is left": [after("size: _io.size - _io.pos"), `5: ${found}`],
    "a type that reads to the end": [after("type: rest"), `5: ${found}`],
    "the same condition": [
      after("size-eos: true, if: _io.size > 1", "type: u1, if: _io.size > 1"),
      `5: ${found}`,
    ],
  },
  accepts: {
    "a stream of its own": after("type: rest, size: 2"),
    "another condition": after("size-eos: true, if: _io.size > 1", "type: u1, if: _io.size == 1"),
    "a field that reads nothing": after("size-eos: true", "type: none"),
    "a case that leaves some": after("type: { switch-on: _io.size, cases: { 1: rest, _: none } }"),
  },
});
