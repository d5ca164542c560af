import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, unwrap, type Scala } from "../../compiler/bridge/scala.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { boxed, isAny } from "./any.js";
import { borrowed, COMPILER, idOf, isCpp11, isOwning, nameOf, write } from "./classes.js";
import { POINTER } from "./pointers.js";

const OWNED = /^std::unique_ptr<[^(]*>\((.*)\)$/s;

/** A `ksy_any` for what a case has read. It owns a structure. */
function inAny(type: Scala, code: string): string {
  if (!isDataType(type, "UserType")) return boxed(type, code);
  return `ksy_any::owning(${isCpp11() ? (OWNED.exec(code)?.[1] ?? `${code}.release()`) : code})`;
}

/** Stores what each case of a switch reads in the one type of its member. */
export function repairCases(): void {
  /** The type of the member that is being read, and that of the case. */
  let [member, branch]: (Scala | undefined)[] = [];
  const isRaw = (id: Scala) => classOf(id) === "RawIdentifier";
  const stored = (id: Scala, code: string) =>
    member && branch && !isRaw(id) && isAny(member) ? inAny(branch, code) : code;

  patch<[Scala, Scala, Scala], undefined>(COMPILER, "attrParse", (_, original, attribute, ...rest) => {
    member = call(attribute, "dataType");
    original(attribute, ...rest);
    member = branch = undefined;
  });
  patch<[Scala, Scala, string, Scala, boolean, Scala, Scala], undefined>(
    COMPILER,
    "attrParse2",
    (_, original, ...args) => {
      const [, type, , , , , assigned] = args;
      if (unwrap(assigned)) branch = type;
      original(...args);
    },
  );
  for (const method of ["handleAssignmentSimple", "handleAssignmentRepeatEos"])
    patch<[Scala, string], undefined>(COMPILER, method, (_, original, id, code) =>
      original(id, stored(id, code)),
    );
  // The official code passes an item through `_`, and can own it again only if `_` has the type of the case.
  patch<[Scala, string, boolean], undefined>(
    COMPILER,
    "handleAssignmentRepeatUntil",
    (self, original, id, code, isBuffer) => {
      const owner = member && !isRaw(id) && isOwning(member) ? nameOf(member) : undefined;
      if (!owner || (OWNED.test(code) && owner !== "std::unique_ptr<kaitai::kstruct>"))
        return original(id, stored(id, code), isBuffer);
      call(self, "handleAssignmentRepeatEos", id, code);
      write(self, repaired(POINTER, `_ = m_${idOf(id)}->back().get();`));
    },
  );
  patch<[string, Scala, Scala], undefined>(
    COMPILER,
    "userTypeDebugRead",
    (self, original, variable, type, assigned) => {
      if (!member || !branch || !(isCpp11() || isAny(member))) return original(variable, type, assigned);
      const pointer = nameOf(borrowed(type));
      const own = isAny(member)
        ? `${variable}.as_structure<${pointer.slice(0, -1)}>()`
        : `static_cast<${pointer}>(${variable}.get())`;
      write(self, repaired(POINTER, `${variable.startsWith("_t_") ? variable : own}->_read();`));
    },
  );
}
