import type { Program } from "../program.js";
import { integers } from "./integers.js";
import type { Stream } from "./stream.js";
import type { Struct } from "./struct.js";
import type { Trace } from "./trace.js";
import { missingCode } from "./undecoded.js";

type StructClass = (new (io: Stream, ...parentRootAndParams: unknown[]) => Struct) & { prototype: object };

const RUNTIME = "kaitai-struct/KaitaiStream";

/** Stands in for code that the user of a parser would supply. */
function missingModule(request: string): object {
  const name = request.split("/").at(-1) ?? request;
  const what = request.startsWith("./") ? "the opaque type" : "the custom process";
  return {
    [name]: function () {
      throw missingCode(`${what} \`${name}\``);
    },
  };
}

/** Runs a program's modules, ties each class to its type, and gives the top-level class. */
export function link(
  { schema, modules }: Program,
  runtime: typeof Stream,
  trace: Trace | undefined,
): StructClass {
  // Every module's exports exist from the start, as specs may import each other.
  const exported = new Map(modules.map(([name]) => [`./${name}`, {}]));
  for (const [name, load] of modules) {
    const resolve = (request: string) =>
      request === RUNTIME
        ? runtime
        : (exported.get(request === "exports" ? `./${name}` : request) ?? missingModule(request));
    const define = (requests: string[], factory: (...modules: unknown[]) => void) =>
      factory(...requests.map(resolve));
    load(Object.assign(define, { amd: true }), trace, integers);
  }

  const classes = schema.types.map((type) => {
    const module = exported.get(`./${type.classPath[0]}`) ?? {};
    const found = type.classPath.reduce(
      (outer, name) => Reflect.get(outer, name) as object,
      module,
    ) as StructClass;
    const slots = new Map(type.members.map(({ key }, slot) => [key, slot]));
    // An absent field named `constructor` or `value_of` must be undefined, not inherited.
    Object.setPrototypeOf(found.prototype, null);
    if (Reflect.getOwnPropertyDescriptor(found.prototype, "constructor")?.value)
      Reflect.deleteProperty(found.prototype, "constructor");
    Object.assign(found.prototype, { _type: { ...type, slots } });
    return found;
  });
  return classes[0] as StructClass;
}
