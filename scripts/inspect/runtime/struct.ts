import type { Failure } from "../failure.js";
import type { Member, TypeSchema } from "../program.js";
import type { Stream } from "./stream.js";

/** A type, linked to its class. */
export interface StructType extends TypeSchema {
  /** Each member's index, by its key. */
  slots: Map<string, number>;
}

/** What became of a member that was being read when something failed. */
export interface Fault {
  cause: Omit<Failure, "field">;
  /** What had been read of it. */
  partial: unknown;
  /** The item that was being read, or -1. */
  index: number;
  /** The failure lies further down, in a field of this value or item. */
  isInside: boolean;
}

/** An object of the generated parser. No id starts with an underscore, so these names are free. */
export interface Struct {
  [key: string]: unknown;
  _type: StructType;
  _io: Stream;
  /** The position in `_io` at which it was created. */
  _start: number;
  _read(): void;
  /** Its `to-string`. */
  _text?: () => string;
  /** Start and end of each member that was read, at twice its slot, in bits from the start of its stream. */
  _ranges?: number[];
  /** The same for the items of each repeated member. */
  _items?: number[][];
  /** The stream of each instance that has an `io`. */
  _streams?: Stream[];
  _faults?: Map<string, Fault>;
  /** The instances that were read on demand and turned out to be absent. */
  _absent?: Set<string>;
}

export const isStruct = (value: unknown): value is Struct =>
  typeof value === "object" && value !== null && "_type" in value;

export const isLazy = ({ role }: Member): boolean => role === "instance" || role === "value";

/** A member's value so far, without reading an instance. */
export const heldValue = (owner: Struct, member: Member): unknown =>
  owner[isLazy(member) ? `_m_${member.key}` : member.key];

/** The member that the generated code knows by `key`. */
export function memberOf({ _type }: Struct, key: string): Member {
  const member = _type.members[_type.slots.get(key) ?? -1];
  if (!member) throw new Error(`the type ${_type.path} has no member ${key}`);
  return member;
}

/** The `seq` field at which reading a structure stopped, if it did. */
export const stoppedAt = ({ _type, _faults }: Struct): Member | undefined =>
  _faults && _type.members.find(({ role, key }) => role === "seq" && _faults.has(key));
