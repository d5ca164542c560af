import { isDataType, pathOf } from "../bridge/data-types.js";
import { call, changed, classOf, get, getOptional, set, some, toArray, type Scala } from "../bridge/scala.js";
import { patch, repaired } from "./session.js";

const FULL_NAME = {
  kind: "code",
  message: "A value instance names its type in full where the short name is out of reach.",
};

/** A value instance takes over the type of another class's field, with a name that only that class can see. */
export function repairTypeNames(): void {
  patch<[Scala, Scala, Scala, Scala], undefined>(
    "ClassCompiler",
    "compileInstance",
    (self, original, ...args) => {
      const [, , instance] = args;
      const full =
        classOf(instance) === "ValueInstanceSpec" &&
        withFullName(call(instance, "dataType"), get(get(self, "provider"), "nowClass"));
      if (!full) return original(...args);
      const short = get(instance, "dataTypeOpt");
      set(instance, "dataTypeOpt", some(repaired(FULL_NAME, full)));
      try {
        original(...args);
      } finally {
        set(instance, "dataTypeOpt", short);
      }
    },
  );
}

/** A copy of a type under its full name; undefined where its own name will do in `scope`. */
export function withFullName(type: Scala, scope: Scala): Scala | undefined {
  if (isDataType(type, "ArrayType")) {
    const item = withFullName(get(type, "elType"), scope);
    return item && changed(type, "elType", item);
  }
  const kind = isDataType(type, "UserType") ? "classSpec" : isDataType(type, "EnumType") && "enumSpec";
  const spec = kind && getOptional(type, kind);
  if (!spec) return undefined;
  const [name, full] = [toArray<string>(get(type, "name")), toArray<string>(get(spec, "name"))];
  const home = full.slice(0, full.length - name.length).join("::");
  const isVisible = home === "" || `${pathOf(scope)}::`.startsWith(`${home}::`);
  return isVisible ? undefined : changed(type, "name", get(spec, "name"));
}
