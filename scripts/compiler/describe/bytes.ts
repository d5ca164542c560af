import type { Terminator } from "../../model/type.js";
import { casesOf, isDataType } from "../bridge/data-types.js";
import { get, getOptional, toArray, type Scala } from "../bridge/scala.js";

/** The part of a data type that says how its bytes are delimited. */
export function bytesTypeOf(type: Scala): Scala | undefined {
  if (isDataType(type, "BytesType")) return type;
  if (isDataType(type, "StrFromBytesType") || isDataType(type, "UserTypeFromBytes"))
    return get(type, "bytes");
  if (!isDataType(type, "SwitchType")) return undefined;
  const cases = casesOf(type).flatMap((result) => bytesTypeOf(result) ?? []);
  // A `strz` case brings a terminator of its own, which says nothing about the field as a whole.
  return cases.find((bytes) => !isDataType(bytes, "BytesTerminatedType")) ?? cases[0];
}

export function terminatorOf(bytes: Scala): Terminator | undefined {
  const isTerminated = isDataType(bytes, "BytesTerminatedType");
  const terminator = isTerminated ? get(bytes, "terminator") : getOptional(bytes, "terminator");
  return (
    terminator && {
      bytes: toArray<number>(terminator).map((byte) => byte & 0xff),
      include: get<boolean>(bytes, "include"),
      consume: !isTerminated || get<boolean>(bytes, "consume"),
      required: isTerminated && get<boolean>(bytes, "eosError"),
    }
  );
}
