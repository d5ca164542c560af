import { testRule } from "../support.js";

testRule("offset-name", {
  reports: {
    "a field that is one offset": [
      `seq:
  - { id: start, type: u1 }
  - { id: kind, type: u1 }
instances:
  body: { pos: start, size: 1, if: start != 0 }`,
      "4: use `ofs_body` instead of `start`, as it is the offset of `body`",
    ],
  },
  accepts: {
    "any name with the prefix": `seq:
  - { id: ofs_data, type: u1 }
  - { id: kind, type: u1 }
instances:
  body: { pos: ofs_data, size: 1 }`,
    "a length": `seq:
  - { id: len_header, type: u1 }
  - { id: kind, type: u1 }
instances:
  body: { pos: len_header, size: 1 }`,
    "a shared offset": `seq:
  - { id: start, type: u1 }
  - { id: kind, type: u1 }
instances:
  a: { pos: start, size: 1 }
  b: { pos: start + 1, size: 1 }`,
    "a field with several meanings": `seq:
  - { id: value, type: u1 }
  - { id: kind, type: u1 }
instances:
  text: { pos: value, size: 1, if: kind == 1 }`,
  },
});
