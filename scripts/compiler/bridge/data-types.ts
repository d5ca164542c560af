import { memoize } from "../../memoize.js";
import { get, getOptional, isA, toArray, toEntries, type Scala } from "./scala.js";

const dataTypeNamed = memoize((name) => `datatype.DataType$${name}`);

/** Whether a data type is of a class such as `IntType`. */
export const isDataType = (type: Scala, name: string): boolean => isA(type, dataTypeNamed(name));

/** The full name of a resolved type or enum. */
export const pathOf = (spec: Scala): string => toArray<string>(get(spec, "name")).join("::");

/** The definition of a user type; undefined for any other. */
export const classSpecOf = (type: Scala): Scala | undefined =>
  isDataType(type, "UserType") ? getOptional(type, "classSpec") : undefined;

/** The arguments that a type is read with, each with the type of its param. */
export function argumentsOf(type: Scala): [argument: Scala, param: Scala][] {
  const spec = classSpecOf(type);
  const params = spec ? toArray(get(spec, "params")) : [];
  if (params.length === 0) return [];
  return toArray(get(type, "args")).flatMap((argument, index) => {
    const param = params[index];
    return param ? [[argument, get(param, "dataType")]] : [];
  });
}

/** The types of a switch's cases. */
export const casesOf = (type: Scala): Scala[] =>
  toEntries<Scala>(get(type, "cases")).map(([, result]) => result);
