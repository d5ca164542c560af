// Three unlike inputs, each with its spec, and with parsers for it that were not generated.
import { Parser } from "binary-parser";
import { recordsFile, RECORDS_SPEC } from "./records.js";

const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const records = {
  spec: RECORDS_SPEC,
  file: recordsFile,
  declared: () =>
    new Parser().array("records", {
      readUntil: "eof",
      type: new Parser()
        .uint32le("id")
        .uint8("kind")
        .uint8("flags")
        .int16le("level")
        .uint32le("time")
        .string("tag", { length: 4, encoding: "ascii" }),
    }),
  byHand(bytes) {
    const [view, records] = [viewOf(bytes), []];
    for (let at = 0; at < bytes.length; at += 16)
      records.push({
        id: view.getUint32(at, true),
        kind: view.getUint8(at + 4),
        flags: view.getUint8(at + 5),
        level: view.getInt16(at + 6, true),
        time: view.getUint32(at + 8, true),
        tag: String.fromCharCode(bytes[at + 12], bytes[at + 13], bytes[at + 14], bytes[at + 15]),
      });
    return { records };
  },
};

const bits = {
  spec: `
meta: { id: bits }
seq:
  - { id: headers, type: header, repeat: eos }
types:
  header:
    seq:
      - { id: version, type: b3 }
      - { id: kind, type: b5 }
      - { id: channel, type: b13 }
      - { id: level, type: b11 }
      - { id: stamp, type: b20 }
      - { id: check, type: b12 }
`,
  file: (size) =>
    Buffer.from(Uint8Array.from({ length: size - (size % 8) }, (_, at) => (at * 2654435761) >>> 13)),
  declared: () =>
    new Parser().array("headers", {
      readUntil: "eof",
      type: new Parser()
        .nest({ type: new Parser().bit3("version").bit5("kind").bit13("channel").bit11("level") })
        .nest({ type: new Parser().bit20("stamp").bit12("check") }),
    }),
  byHand(bytes) {
    const [view, headers] = [viewOf(bytes), []];
    for (let at = 0; at < bytes.length; at += 8) {
      const high = view.getUint32(at);
      const low = view.getUint32(at + 4);
      headers.push({
        version: high >>> 29,
        kind: (high >>> 24) & 31,
        channel: (high >>> 11) & 8191,
        level: high & 2047,
        stamp: low >>> 12,
        check: low & 4095,
      });
    }
    return { headers };
  },
};

/** A node is its tag, the size of its body, and the body: a count and that many nodes. */
function nodeBytes(depth) {
  const children =
    depth === 0
      ? []
      : depth % 4 === 0
        ? [nodeBytes(depth - 1), nodeBytes(depth - 1)]
        : [nodeBytes(depth - 1)];
  const node = Buffer.concat([Buffer.of(depth, 0, 0, 0, 0, children.length), ...children]);
  node.writeUInt32BE(node.length - 5, 1);
  return node;
}

const nesting = {
  spec: `
meta: { id: nesting, endian: be }
seq:
  - { id: trees, type: node, repeat: eos }
types:
  node:
    seq:
      - { id: tag, type: u1 }
      - { id: len, type: u4 }
      - { id: body, type: body, size: len }
  body:
    seq:
      - { id: count, type: u1 }
      - { id: children, type: node, repeat: expr, repeat-expr: count }
`,
  file(size) {
    const tree = nodeBytes(32);
    return Buffer.concat(Array(Math.ceil(size / 4 / tree.length)).fill(tree));
  },
  declared() {
    const node = new Parser().namely("node");
    const body = new Parser().uint8("count").array("children", { type: "node", length: "count" });
    node.uint8("tag").uint32be("len").nest("body", { type: body });
    return new Parser().array("trees", { type: node, readUntil: "eof" });
  },
  byHand(bytes) {
    const [view, trees] = [viewOf(bytes), []];
    let at = 0;
    const node = () => {
      const tag = view.getUint8(at);
      const len = view.getUint32(at + 1);
      const count = view.getUint8(at + 5);
      at += 6;
      const children = new Array(count);
      for (let index = 0; index < count; index++) children[index] = node();
      return { tag, len, body: { count, children } };
    };
    while (at < bytes.length) trees.push(node());
    return { trees };
  },
};

export const INPUTS = { records, bits, nesting };
