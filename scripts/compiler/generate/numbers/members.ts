import type { Format } from "../../../model/format.js";
import { rangeIn } from "../../../model/typing/value-type.js";
import { pathOf } from "../../bridge/data-types.js";
import { call, classOf, get, set, some, toArray, toEntries, type Scala } from "../../bridge/scala.js";
import { typerOf } from "../model.js";
import { repaired, type Job } from "../session.js";
import { widened } from "./declared.js";

export const WIDENED = {
  kind: "widening",
  message: "A member has a larger integer type where the official one cannot hold all of its values.",
  isTentative: true as const,
};

/** Another type for a value instance or a param. */
interface Widening {
  format: string;
  holder: Scala;
  field: string;
  value: Scala;
}

/** The value instances and params, in a spec and its imports, whose types cannot hold their values. */
export function widenedMembers(job: Job): Widening[] {
  const { dialect } = job.repairs;
  if (!dialect) return [];
  const typer = typerOf(job);
  const visit = (format: string, spec: Scala): Widening[] => {
    const owner = typer.definitions.types.get(pathOf(spec));
    const instances = toEntries<Scala>(get(spec, "instances")).map(([, instance]) => instance);
    const own = [...toArray(get(spec, "params")), ...instances].flatMap((holder) => {
      if (!owner || classOf(holder) === "ParseInstanceSpec") return [];
      const member = typer.definitions.membersOf(owner).get(get<string>(get(holder, "id"), "name"));
      const isParam = member?.role === "param";
      const held = member && typer.ofMember(member);
      // An array is passed as it is, so its items cannot change their type on the way.
      const range = held && !(isParam && held.kind === "array") && rangeIn(held);
      const type = range && widened(dialect, call(holder, "dataType"), range);
      if (!type) return [];
      return {
        format,
        holder,
        field: isParam ? "dataType" : "dataTypeOpt",
        value: isParam ? type : some(type),
      };
    });
    return [...own, ...toEntries(get(spec, "types")).flatMap(([, inner]) => visit(format, inner))];
  };
  return job.compiled.specs.flatMap(({ id, classSpec }) => visit(id, classSpec));
}

/** Writes one format while the members have their larger types. */
export function withWidened<T>(widenings: Widening[], { id }: Format, write: () => T): T {
  const originals = widenings.map(({ holder, field }) => get(holder, field));
  try {
    for (const { format, holder, field, value } of widenings)
      set(holder, field, format === id ? repaired(WIDENED, value) : value);
    return write();
  } finally {
    widenings.forEach(({ holder, field }, index) => set(holder, field, originals[index]));
  }
}
