import { memoize } from "../../memoize.js";
import { compilerSymbol } from "./load.js";

/** An object of the compiler. Scala.js mangles its members' names, so use `get` and `call`. */
export interface Scala {
  readonly $classData: { name: string; ancestors: Record<string, unknown> };
}

const PACKAGE = "Lio_kaitai_struct_";

const ownName = memoize((name) => /(\w+)\$?$/.exec(name)?.[1] ?? "");

/** V8 finds a key at once only if it is the very string that an object has as a key. */
const asKey = (text: string) => Object.keys({ [text]: true })[0] ?? text;

/** The name that Scala.js gives to a class, named as for `singleton`. */
export const mangle = memoize((name) =>
  asKey(name.startsWith("$") ? name.slice(1) : PACKAGE + name.replaceAll(".", "_")),
);

/** A Scala `object`, named from `io.kaitai.struct` (`format.MetaSpec`), or by `$` and its mangled name. */
export const singleton = memoize((name) => (compilerSymbol(`$m_${mangle(name)}$`) as () => Scala)());

const classNamed = memoize(
  (name) => compilerSymbol(`$c_${mangle(name)}`) as new (...args: unknown[]) => Scala,
);

/** A new instance of a class, named as for `singleton`. */
export const create = (name: string, ...args: unknown[]): Scala => new (classNamed(name))(...args);

/** Whether a value is of a class or trait, named as for `singleton`. */
export function isA(value: unknown, name: string): value is Scala {
  return Boolean((value as Partial<Scala> | null | undefined)?.$classData?.ancestors[mangle(name)]);
}

/** The class's own name, without its package and outer objects: `IntMultiType`. */
export const classOf = (value: Scala): string => ownName(value.$classData.name);

/** Finds the mangled key of a member, on an object or its prototypes, once for each class. */
function keyFinder(matches: (key: string, name: string) => boolean): (object: Scala, name: string) => string {
  const known = new Map<object, Map<string, string>>();
  return (object, name) => {
    let keys = known.get(object.$classData);
    if (!keys) known.set(object.$classData, (keys = new Map<string, string>()));
    let key = keys.get(name);
    for (
      let owner: object | null = object;
      owner && !key;
      owner = Object.getPrototypeOf(owner) as object | null
    ) {
      key = Object.getOwnPropertyNames(owner).find((candidate) => matches(candidate, name));
      if (key) keys.set(name, key);
    }
    if (!key) throw new Error(`${object.$classData.name} has no ${name}`);
    return key;
  };
}

const fieldKey = keyFinder((key, name) => key.endsWith(`__f_${name}`));

/** Reads a field by its Scala name. */
export const get = <T = Scala>(object: Scala, name: string): T =>
  Reflect.get(object, fieldKey(object, name)) as T;

/** Writes a field by its Scala name. */
export function set(object: Scala, name: string, value: unknown): void {
  Reflect.set(object, fieldKey(object, name), value);
}

/** A method's mangled name, given as for `call`. */
const methodKey = keyFinder((key, name) => `${key}__`.startsWith(`${name}__`));

/** Calls a method by its Scala name; add the start of its mangled signature to pick an overload. */
export const call = <T = Scala>(object: Scala, name: string, ...args: unknown[]): T => {
  const key = methodKey(object, name);
  return Reflect.apply(Reflect.get(object, key) as () => T, object, args) as T;
};

/** What Scala's `toString` gives. */
export const show = (object: Scala): string => call<string>(object, "toString__T");

interface Cell {
  sci_$colon$colon__f_head?: unknown;
  sci_$colon$colon__f_next?: Cell;
}

/** The items of any Scala collection. */
export function toArray<T = Scala>(collection: Scala): T[] {
  const items: T[] = [];
  if (collection.$classData.ancestors.sci_List) {
    for (let cell = collection as Cell; cell.sci_$colon$colon__f_next; cell = cell.sci_$colon$colon__f_next)
      items.push(cell.sci_$colon$colon__f_head as T);
    return items;
  }
  const iterator = call(collection, "iterator__sc_Iterator");
  while (call<boolean>(iterator, "hasNext__Z")) items.push(call<T>(iterator, "next__O"));
  return items;
}

/** The entries of a Scala map. */
export function toEntries<K = string, V = Scala>(map: Scala): [K, V][] {
  return toArray(map).map((pair) => [call<K>(pair, "_1__O"), call<V>(pair, "_2__O")]);
}

/** The content of a field that holds an `Option`. */
export const getOptional = <T = Scala>(object: Scala, name: string): T | undefined =>
  unwrap<T>(get(object, name));

export const unwrap = <T = Scala>(option: Scala): T | undefined =>
  isA(option, "$s_Some") ? get<T>(option, "value") : undefined;

export const some = (value: unknown): Scala => create("$s_Some", value);

export function toList(items: readonly unknown[]): Scala {
  return items.reduceRight<Scala>(
    (tail, item) => create("$sci_$colon$colon", item, tail),
    singleton("$sci_Nil"),
  );
}

export function toMap(entries: [unknown, unknown][]): Scala {
  const empty = singleton("$sci_Map$EmptyMap");

  return entries.reduce((map, [key, value]) => call(map, "updated__O__O__sci_MapOps", key, value), empty);
}

export function toLong(value: bigint): Scala {
  return create("$RTLong", Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n)));
}

/** A copy of an object, with another value in one field. */
export function changed(object: Scala, field: string, value: unknown): Scala {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(object) as object) as Scala, object);
  set(copy, field, value);
  return copy;
}
