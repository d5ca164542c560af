import { isDataType } from "../../compiler/bridge/data-types.js";
import {
  call,
  classOf,
  get,
  singleton,
  some,
  toArray,
  toEntries,
  unwrap,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { patch, repaired, type Note } from "../../compiler/generate/session.js";
import { classSpecOf, typeOf } from "../../compiler/generate/typing.js";

const TRANSLATOR = "translators.RustTranslator";
const NAMESAKE: Note = {
  kind: "code",
  message: "A member is read and stored as its own type requires, not as a namesake's in another type.",
  isTentative: true,
};

/**
 * How Rust reaches a member depends on its kind, and the compiler takes the first of that name in any type,
 * even for a stream's `size`. Here it is given the member of the right type.
 */
export function repairMembers(): void {
  let scope: { type: Scala | undefined; shapeOf: (translator: Scala, member?: Scala) => string } | undefined;
  const within = <T>(inner: typeof scope, work: () => T): T => {
    const outer = scope;
    scope = inner;
    try {
      return work();
    } finally {
      scope = outer;
    }
  };
  const nowClass = (translator: Scala) => get(get(translator, "provider"), "nowClass");

  patch<[Scala, string]>(TRANSLATOR, "anyField", (self, original, value, name) =>
    within({ type: classSpecOf(typeOf(self, value)), shapeOf: readShape }, () => original(value, name)),
  );
  patch<[string]>(TRANSLATOR, "doLocalName", (self, original, name) =>
    within({ type: nowClass(self), shapeOf: readShape }, () => original(name)),
  );
  patch<[Scala, string], undefined>(
    "languages.RustCompiler",
    "handleAssignmentSimple",
    (self, original, id, code) =>
      within({ type: nowClass(get(self, "translator")), shapeOf: storedShape }, () => original(id, code)),
  );
  patch<[string, Scala], Scala>(TRANSLATOR, "findMember", (self, original, name, start) => {
    const found = original(name, start);
    if (!scope) return found;
    const right = scope.type && membersOf(scope.type).find((member) => idOf(member) === name);
    if (scope.shapeOf(self, right) === scope.shapeOf(self, unwrap(found))) return found;
    return repaired(NAMESAKE, right ? some(right) : singleton("$s_None"));
  });
}

const idOf = (member: Scala) =>
  call<string>(singleton("languages.RustCompiler"), "idToStr", get(member, "id"));

const membersOf = (type: Scala): Scala[] => [
  ...toArray(get(type, "seq")),
  ...toArray(get(type, "params")),
  ...toEntries(get(type, "instances")).map(([, instance]) => instance),
];

/** Whether a member is a switch between numbers, whose accessor gives a plain `usize`. */
export const isNumberSwitch = (translator: Scala, member: Scala): boolean =>
  classOf(member) === "AttrSpec" &&
  call<boolean>(translator, "enum_numeric_only", call(member, "dataTypeComposite"));

function readShape(translator: Scala, member?: Scala): string {
  if (!member || isNumberSwitch(translator, member)) return "plain";
  const isOption = isDataType(call(member, "dataTypeComposite"), "SwitchType");
  return `${classOf(member).includes("Instance") ? "result" : "reference"} ${isOption}`;
}

const storedShape = (_: Scala, member?: Scala) =>
  String(Boolean(member && isDataType(call(member, "dataType"), "SwitchType")));
