import type { ByteOrder, TypeDef } from "../../model/type.js";
import type { Decision } from "./plan.js";
import type { Term } from "./terms.js";
import type { Window } from "./window.js";

/** A member's value, or its absence, and the decision that made it so. */
export interface Slot {
  value: Value | undefined;
  decision: Decision | undefined;
}

export interface Struct {
  kind: "struct";
  type: TypeDef;
  path: string;
  io: Window;
  start: number;
  /** The structure whose member it is. `parent` and `root` are what expressions see. */
  holder: Struct | undefined;
  parent: Struct | undefined;
  root: Struct | undefined;
  endian: ByteOrder | undefined;
  slots: Map<string, Slot>;
  decision: Decision | undefined;
}

export interface List {
  kind: "list";
  items: Slot[];
  /** The decision to read no more items. */
  decision: Decision | undefined;
}

export type Value = Term | Struct | List | Window;

/** Where an expression is evaluated: what `_index` and `_` stand for. */
export interface Scope {
  owner: Struct;
  index?: number;
  item?: Slot;
}

export const isTerm = (value: Value | undefined): value is Term =>
  value?.kind === "constant" || value?.kind === "leaf" || value?.kind === "operation";

/** A structure and those that hold it, innermost first. */
export const lineOf = (struct: Struct | undefined): Struct[] =>
  struct ? [struct, ...lineOf(struct.holder)] : [];
