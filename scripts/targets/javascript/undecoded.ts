import { isDataType, pathOf } from "../../compiler/bridge/data-types.js";
import { classOf, get, getOptional, toArray, type Scala } from "../../compiler/bridge/scala.js";

/** For a data type of known size that only a user's code can decode: its bytes, and what it needs. */
export function undecodable(type: Scala): { bytes: Scala; need: string } | undefined {
  const isUser = isDataType(type, "UserTypeFromBytes");
  const bytes = isUser ? get(type, "bytes") : type;
  if (!isDataType(bytes, "BytesType")) return undefined;
  const process = getOptional(bytes, "process");
  if (process && classOf(process) === "ProcessCustom")
    return { bytes, need: `the custom process \`${toArray<string>(get(process, "name")).join(".")}\`` };
  const definition = isUser ? getOptional(type, "classSpec") : undefined;
  const isOpaque = definition !== undefined && get<boolean>(get(definition, "meta"), "isOpaque");
  return isOpaque ? { bytes, need: `the opaque type \`${pathOf(definition)}\`` } : undefined;
}
