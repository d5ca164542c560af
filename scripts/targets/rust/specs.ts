import { isDataType, pathOf } from "../../compiler/bridge/data-types.js";
import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { call, classOf, get, toArray, toEntries, type Scala } from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { typerOf } from "../../compiler/generate/model.js";
import { currentJob } from "../../compiler/generate/session.js";
import type { Member } from "../../model/typing/definitions.js";
import { idText } from "./file.js";

/** The compiler's own objects, which have the declared types and the names with their marks. */
interface Specs {
  types: Map<string, Scala>;
  members: Map<Member, Scala>;
  /** By a switch's cases, which every copy of its type shares. */
  switches: Map<Scala, { owner: Scala; id: Scala }>;
}

const known = new WeakMap<Precompiled, Specs>();

function add(specs: Specs, owner: Scala): void {
  const { definitions } = typerOf();
  const path = unmarked(pathOf(owner));
  const type = definitions.types.get(path);
  specs.types.set(path, owner);
  const instances = toEntries(get(owner, "instances")).map(([, instance]) => instance);
  for (const spec of [...toArray(get(owner, "params")), ...toArray(get(owner, "seq")), ...instances]) {
    const [id, dataType] = [call(spec, "id"), call(spec, "dataType")];
    const name = (classOf(id) === "NumberedIdentifier" ? "_" : "") + unmarked(idText(id));
    const member = type && definitions.membersOf(type).get(name);
    if (member) specs.members.set(member, spec);
    if (classOf(spec) !== "ValueInstanceSpec" && isDataType(dataType, "SwitchType"))
      specs.switches.set(get(dataType, "cases"), { owner, id });
  }
  for (const [, inner] of toEntries(get(owner, "types"))) add(specs, inner);
}

export function specs(): Specs {
  const { compiled } = currentJob();
  let found = known.get(compiled);
  if (!found) {
    found = { types: new Map(), members: new Map(), switches: new Map() };
    for (const { classSpec } of compiled.specs) add(found, classSpec);
    known.set(compiled, found);
  }
  return found;
}

export const specOf = (member: Member): Scala => specs().members.get(member) as Scala;

/** A member's accessor and field. */
export const nameOf = (member: Member): string => idText(call(specOf(member), "id"));
