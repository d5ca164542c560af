import { get, isA, toArray, type Scala } from "./scala.js";

/** Whether a data type is of a class such as `IntType`. */
export const isDataType = (type: Scala, name: string): boolean => isA(type, `datatype.DataType$${name}`);

/** The full name of a resolved type or enum. */
export const pathOf = (spec: Scala): string => toArray<string>(get(spec, "name")).join("::");
