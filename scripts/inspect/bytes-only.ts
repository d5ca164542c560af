import type { Program } from "./program.js";

type Define = (requests: string[], factory: (exported: object) => void) => void;

/** A format with no fields, with which a file of no known format still shows its bytes. */
export const BYTES_ONLY: Program = {
  schema: { types: [{ path: "unknown format", classPath: ["Unknown"], members: [] }], enums: [], params: [] },
  modules: [
    [
      "Unknown",
      (define) => {
        class Unknown {
          _start = 0;
          constructor(readonly _io: unknown) {}
          _read = () => undefined;
        }
        (define as Define)(["exports"], (exported) => Object.assign(exported, { Unknown }));
      },
    ],
  ],
};
