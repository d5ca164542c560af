import type { Scala } from "../../compiler/bridge/scala.js";
import { edited, emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { COMPILER } from "./classes.js";
import { demand, isDemanded } from "./file.js";
import type { Held } from "./held.js";

/**
 * A structure keeps a copy of its stream, whose position stays where the structure began. In a file that asks
 * for a position anywhere but in the stream being read, the structures share their streams in this field.
 */
export const SHARED_STREAMS = "_shared_io";

export const STREAM: Held = { kind: "stream" };

const POSITION = {
  kind: "stream",
  message: "A stream has its present position in an instance and through another structure.",
};
const OTHER_STREAM = {
  kind: "stream",
  message: "An instance with `io` finds the end of that stream, and aligns it.",
};

export function shareStreams(): void {
  demand(repaired(POSITION, SHARED_STREAMS));
}

/** What follows the start of `read`, where streams are shared. */
export const SHARING = `let _given_io = _io;
let ${SHARED_STREAMS} = ksy_share(&self_rc.${SHARED_STREAMS}, _io);
let _io = &*${SHARED_STREAMS};`;

/** Makes the code for a stream act on that stream. */
export function repairStreams(): void {
  const sharing = () => isDemanded(SHARED_STREAMS);
  patch<unknown[], undefined>(COMPILER, "classConstructorHeader", (self, original, ...args) => {
    if (sharing()) emit(self, `${SHARED_STREAMS}: RefCell<OptRc<BytesReader>>,`);
    original(...args);
  });
  patch<[], undefined>(COMPILER, "endRead", (self, original) => {
    if (sharing()) emit(self, "ksy_catch_up(_given_io, _io);");
    original();
  });
  patch<unknown[], undefined>(COMPILER, "instanceHeader", (self, original, ...args) => {
    if (!sharing()) return original(...args);
    const shared = `let ${SHARED_STREAMS} = self.${SHARED_STREAMS}.borrow().clone();\n    let _io = &*${SHARED_STREAMS};`;
    edited(
      self,
      POSITION,
      () => original(...args),
      (code) => code.replace("let _io = self._io.borrow();", shared),
    );
  });
  patch<[Scala, string, Scala], undefined>(
    COMPILER,
    "condRepeatEosHeader",
    (self, original, id, io, type) => {
      if (io === "_io") return original(id, io, type);
      edited(
        self,
        OTHER_STREAM,
        () => original(id, io, type),
        (code) => code.replace("!_io.", `!${io}.`),
      );
    },
  );
  // An instance that is read inside a byte makes the fields after it start at the next one.
  let hasReturned = false;
  for (const method of ["popPos", "instanceReturn"])
    patch<unknown[], undefined>(COMPILER, method, (_, original, ...args) => {
      original(...args);
      hasReturned = method === "popPos";
    });
  patch<[string], undefined>(COMPILER, "alignToByte", (self, original, io) => {
    if (hasReturned) shareStreams();
    if (io === "_io") original(io);
    else emit(self, repaired(OTHER_STREAM, `${io}.align_to_byte()?;`));
  });
}

/** A reference to the stream that the compiler calls `io`. */
export function streamReference(io: string): string {
  if (io.startsWith("&")) return io;
  return io === "_io" || isDemanded(SHARED_STREAMS) ? `&*${io}` : `&${io}`;
}
