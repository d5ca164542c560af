import type { Format } from "../model/format.js";
import { splitProcess } from "../model/process.js";
import { membersOf, partsOf } from "../model/type.js";
import { paramInputs } from "./params.js";

/** What a format needs that only a host program can give. Each is a sentence, with code in backticks. */
export interface Needs {
  /** Set where the format cannot be run at all. */
  blocker: string | undefined;
  /** Parts of a file that cannot be read. */
  gaps: string[];
}

const listed = (names: Iterable<string>) => [...names].map((name) => `\`${name}\``).join(", ");

/** The start of a sentence. */
export const lacksParams = (ids: string[]): string => `This format needs params (${listed(ids)})`;

/** Finds the params, opaque types and custom processes of a format and its imports. */
export function needsOf(formats: Format[]): Needs {
  const typable = new Set(paramInputs(formats).map(({ id }) => id));
  const params = formats[0]?.types[0]?.params.flatMap(({ id }) => (typable.has(id) ? [] : id)) ?? [];
  const members = formats.flatMap(({ types }) => types).flatMap(membersOf);
  const opaque = new Set(
    members
      .flatMap(({ type }) => partsOf(type))
      .flatMap((t) => (t.kind === "user" && t.opaque ? t.path : [])),
  );
  const routines = members.flatMap(({ process }) => (process === undefined ? [] : splitProcess(process)));
  const processes = new Set(routines.flatMap(({ name, isCustom }) => (isCustom ? name : [])));
  const gap = (what: string, names: Set<string>) =>
    names.size > 0
      ? `This format uses ${what} (${listed(names)}). Such a field gives its raw bytes where its size is known; otherwise reading stops there.`
      : [];
  return {
    blocker:
      params.length > 0 ? `${lacksParams(params)}, so it can be read only as part of another.` : undefined,
    gaps: [gap("opaque types", opaque), gap("a custom process", processes)].flat(),
  };
}
