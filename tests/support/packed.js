import { deflateSync } from "node:zlib";
import { folderWith } from "./project.js";
import { spec } from "./specs.js";

/** A format that needs an import, an encoding and zlib: all that differs between Node and a browser. */
export const packedSpecs = () =>
  folderWith({
    "packed.ksy": spec(
      "packed",
      `  imports: [note]
seq:
  - {id: title, type: str, size: 2, encoding: windows-1251}
  - {id: note, type: note, size-eos: true, process: zlib}`,
    ),
    "note.ksy": spec("note", "seq: [{id: text, type: str, size-eos: true, encoding: UTF-16LE}]"),
  });

export const PACKED_BYTES = [0xc4, 0xe0, ...deflateSync(Buffer.from("héllo", "utf16le"))];
export const PACKED_TEXT = "Да héllo";

/** Code for that text, given the name of a function from bytes to a `Packed`. */
export const textBy = (parse) =>
  `[${parse}(Uint8Array.of(${PACKED_BYTES}))].map((data) => data.title + " " + data.note.text)[0]`;
