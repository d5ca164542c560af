import { compilerSymbol, functionNamed, replaceSymbol } from "./load.js";
import { mangle, type Scala } from "./scala.js";

/** Takes the place of a method. `original` runs the compiler's own code, on the same object. */
export type Override<Args extends unknown[], Result> = (
  self: Scala,
  original: (...args: Args) => Result,
  ...args: Args
) => Result;

type Method<Args extends unknown[], Result> = (this: Scala, ...args: Args) => Result;

/** Overrides a method of a class. Both are named as for `singleton` and `call`. While `isOn` is false, it does nothing. */
export function override<Args extends unknown[], Result>(
  owner: string,
  method: string,
  replacement: Override<Args, Result>,
  isOn = () => true,
): void {
  const { prototype } = compilerSymbol(`$c_${mangle(owner)}`) as {
    prototype: Record<string, Method<Args, Result>>;
  };
  for (const key in prototype) {
    const original = prototype[key];
    if (!original || !`${key}__`.startsWith(`${method}__`)) continue;
    prototype[key] = function (...args) {
      if (!isOn()) return original.apply(this, args);
      return replacement(this, (...changed) => original.apply(this, changed), ...args);
    };
    return;
  }
  throw new Error(`the compiler's ${owner} has no ${method}`);
}

/** Overrides a method of a trait, for every class that has it. Scala.js makes a plain function of it. */
export function overrideTrait<Args extends unknown[], Result>(
  owner: string,
  method: string,
  replacement: Override<Args, Result>,
  isOn = () => true,
): void {
  const name = functionNamed(`$f_${mangle(owner)}__${method}__`);
  const original = compilerSymbol(name) as (self: Scala, ...args: Args) => Result;
  replaceSymbol(name, (self: Scala, ...args: Args) =>
    isOn() ? replacement(self, (...changed) => original(self, ...changed), ...args) : original(self, ...args),
  );
}
