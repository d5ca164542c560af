import { Alignment } from "../../model/alignment.js";
import { BYTES } from "../../model/first-read.js";
import type { Field } from "../../model/type.js";
import { isDataType } from "../bridge/data-types.js";
import type { Precompiled } from "../bridge/parsed.js";
import { call, classOf, get, type Scala } from "../bridge/scala.js";
import { memberOf, toValueType } from "./model.js";
import { currentJob, patch, repaired } from "./session.js";

const ALIGNMENT = {
  kind: "alignment",
  message: "The rest of a byte is dropped when bytes are read or sought, and at no other time.",
};

/** Gives what finds where the job's official code drops bits at the wrong time. */
export function alignmentFinder(alignsOutside: boolean): () => Alignment {
  const known = new WeakMap<Precompiled, Alignment>();
  return () => {
    const { compiled } = currentJob();
    const found =
      known.get(compiled) ??
      new Alignment(
        compiled.formats.flatMap(({ types }) => types),
        alignsOutside,
      );
    known.set(compiled, found);
    return found;
  };
}

const alignment = alignmentFinder(true);

/** Whether an item of one of a field's types surely starts by reading bytes. */
function readsBytes(field: Field, type: Scala): boolean {
  if (isDataType(type, "EnumType")) return readsBytes(field, get(type, "basedOn"));
  const held = isDataType(type, "UserTypeInstream") && toValueType(type);
  if (!held || held.kind !== "user") return !["SwitchType", "BitsType", "BitsType1"].includes(classOf(type));
  return alignment().firstReads.ofAlternative(field, { ...held, args: [], opaque: false }) === BYTES;
}

/** For a runtime that does not align by itself: moves `alignToByte` to where Python's runtime aligns. */
export function repairAlignment(compiler: string): void {
  /** The official call, which comes before the field that decides whether it is right. */
  let official: (() => void) | undefined;
  let isOwnCall = false;
  let reading: { field: Field; isSought: boolean } | undefined;
  const align = (self: Scala, io: string) => {
    isOwnCall = repaired(ALIGNMENT, true);
    call(self, "alignToByte", io);
  };

  patch<[string], undefined>(compiler, "alignToByte", (_, original, io) => {
    if (isOwnCall) original(io);
    else official = () => original(io);
    isOwnCall = false;
  });
  patch<[Scala, Scala, Scala], undefined>(compiler, "attrParse", (self, original, attr, id, endian) => {
    const field = memberOf(self, id)?.field;
    if (field && official && alignment().tooEarly.has(field)) repaired(ALIGNMENT, undefined);
    else official?.();
    official = undefined;
    reading = field && { field, isSought: field.pos !== undefined && !field.repeat };
    original(attr, id, endian);
  });
  patch<[Scala, Scala, string, ...unknown[]], undefined>(
    compiler,
    "attrParse2",
    (self, original, id, type, io, ...rest) => {
      const outer = reading;
      const isMissing =
        outer && !outer.isSought && alignment().missing.has(outer.field) && readsBytes(outer.field, type);
      if (isMissing) {
        align(self, io);
        reading = undefined; // A sized type comes here again for its raw bytes.
      }
      original(id, type, io, ...rest);
      reading = outer;
    },
  );
  patch<[string, Scala], undefined>(compiler, "seek", (self, original, io, position) => {
    original(io, position);
    if (reading && alignment().missing.has(reading.field)) align(self, io);
  });
  patch<[string], undefined>(compiler, "popPos", (self, original, io) => {
    original(io);
    if (reading && alignment().missingOnReturn.has(reading.field)) align(self, io);
  });
}
