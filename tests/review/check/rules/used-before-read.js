import { testRule } from "../support.js";

testRule("used-before-read", {
  reports: {
    "a later field": [
      `seq:
  - { id: body, size: len }
  - { id: len, type: u1 }
`,
      "4: `len` is used before it is read",
    ],
    "the field itself": [
      `seq:
  - { id: len, type: u1, if: len > 0 }
`,
      "4: `len` is used before it is read",
    ],
    "a use through instances": [
      `seq:
  - { id: body, size: total }
  - { id: len, type: u1 }
instances: { total: { value: half * 2 }, half: { value: len } }`,
      "4: `len` is used, through `total`, before it is read",
    ],
    "a use through _parent": [
      `seq:
  - { id: body, type: inner }
  - { id: len, type: u1 }
types: { inner: { seq: [{ id: data, size: _parent.len }] } }`,
      "4: `len` is used, through `inner`, before it is read",
    ],
    "a use through _root, two types down": [
      `seq:
  - { id: head, type: outer }
types:
  outer: { seq: [{ id: len, type: u1 }, { id: body, type: inner }] }
  inner: { seq: [{ id: data, size: _root.head.len }] }`,
      "4: `head` is used, through `outer`, before it is read",
    ],
    "an argument": [
      `seq:
  - { id: body, type: inner(len) }
  - { id: len, type: u1 }
types: { inner: { params: [{ id: n, type: u1 }] } }`,
      "4: `len` is used before it is read",
    ],
  },
  accepts: {
    "an earlier field": `seq:
  - { id: len, type: u1 }
  - { id: body, size: len }
`,
    "an instance, which is read on demand": `seq:
  - { id: body, size: len }
instances: { len: { pos: 0, type: u1 } }`,
    "earlier items of the same field": `seq:
  - { id: items, type: u1, repeat: until, repeat-until: 'items.size == 3' }
`,
    "a check of the field itself": `seq:
  - { id: len, type: u1, valid: { expr: len > 0 } }
`,
    "the size of a later field": `seq:
  - { id: body, size: len._sizeof }
  - { id: len, type: u1 }
`,
    "an instance that needs the field only sometimes": `seq:
  - { id: wide, type: b1 }
  - { id: body, size: total }
  - { id: len, type: u1 }
instances: { total: { value: 'wide ? len : 1' } }`,
    "a type that needs the field only sometimes": `seq:
  - { id: first, type: inner(false) }
  - { id: len, type: u1 }
  - { id: second, type: inner(true) }
types:
  inner:
    params: [{ id: is_late, type: bool }]
    seq: [{ id: data, size: _parent.len, if: is_late }]`,
    "an inner type's instance": `seq:
  - { id: body, type: inner }
  - { id: len, type: u1 }
types: { inner: { instances: { size: { value: _parent.len } } } }`,
    "a type that contains itself": `seq:
  - { id: node, type: node }
types: { node: { seq: [{ id: more, type: b1 }, { id: next, type: node, if: more }] } }`,
  },
});
