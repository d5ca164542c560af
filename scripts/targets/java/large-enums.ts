import type { Scala } from "../../compiler/bridge/scala.js";
import { edited } from "../../compiler/generate/output.js";
import { patch } from "../../compiler/generate/session.js";
import { COMPILER } from "./code.js";

const LARGE = {
  kind: "enum",
  message:
    "An enum with more members than Java allows is a class with constants, and the methods of an enum.",
};

/** An enum is set up in one method of at most 64 kB, and Java 8 needs 27 bytes for each member. */
export const LARGEST_ENUM = 2400;

/** The constants lie in interfaces, each of which is set up in a method of its own. */
function asClass(official: string): string {
  const members = [...official.matchAll(/^ {4}(\S+)\((.*)\)[,;]$/gm)];
  if (members.length <= LARGEST_ENUM) return official;
  const name = /public enum (\S+)/.exec(official)?.[1];
  const parts = Array.from({ length: Math.ceil(members.length / LARGEST_ENUM) }, (_, index) => ({
    part: `${name}_Part${index + 1}`,
    constants: members
      .slice(index * LARGEST_ENUM, (index + 1) * LARGEST_ENUM)
      .map(
        ([, label, id], offset) =>
          `${label} = new ${name}("${label}", ${index * LARGEST_ENUM + offset}, ${id});`,
      ),
  }));
  const interfaces = parts.map(
    ({ part, constants }) =>
      `\npublic interface ${part} {\n${constants.map((line) => `    ${name} ${line}\n`).join("")}}\n`,
  );
  const firsts = parts.map(({ constants }) => constants[0]?.split(" ")[0]).join(", ");
  return `${interfaces.join("")}
public static final class ${name} implements ${parts.map(({ part }) => part).join(", ")}, java.lang.Comparable<${name}> {
    private static final ${name}[] _values = new ${name}[${members.length}];
    private final String name;
    private final int ordinal;
    private final long id;
    private ${name}(String name, int ordinal, long id) {
        this.name = name;
        this.ordinal = ordinal;
        this.id = id;
        _values[ordinal] = this;
    }
    private static final class _Index {
        // To name a constant creates all those of its interface.
        static final Object[] firsts = { ${firsts} };
        static final Map<Long, ${name}> byId = new HashMap<Long, ${name}>(${members.length});
        static final ${name}[] values = _values;
        static {
            for (${name} e : values)
                byId.put(e.id, e);
        }
    }
    public long id() { return id; }
    public String name() { return name; }
    public int ordinal() { return ordinal; }
    public String toString() { return name; }
    public int compareTo(${name} other) { return ordinal - other.ordinal; }
    public static ${name} byId(long id) { return _Index.byId.get(id); }
    public static ${name}[] values() { return _Index.values.clone(); }
    public static ${name} valueOf(String name) {
        for (${name} e : _Index.values)
            if (e.name.equals(name)) return e;
        throw new java.lang.IllegalArgumentException("No enum constant " + name);
    }
}`;
}

export function repairLargeEnums(): void {
  patch<Scala[], undefined>(COMPILER, "enumDeclaration", (self, original, ...args) =>
    edited(self, LARGE, () => original(...args), asClass),
  );
}
