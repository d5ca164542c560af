import type { Problem } from "../../model/problem.js";
import type { Spec } from "../../spec/collection.js";
import { readInfo } from "../../spec/info.js";
import { decodeText } from "../../spec/text.js";
import type { BuiltFormat } from "./built-format.js";
import { describeFormat } from "./describe.js";
import { measure } from "./listing.js";

/** What stands for a format whose worker hung or died. It interprets nothing, so it cannot fail alike. */
export function lostFormat({ file, id, bytes }: Spec, loss: Problem): BuiltFormat {
  const named = readInfo({ file, text: "", root: undefined, problems: [] });
  const info = id === null ? named : { ...named, id, title: id };
  const spec = {
    ...measure({ name: `${info.id}.ksy`, text: decodeText(bytes).text }),
    html: new Uint8Array(),
    shownLines: 0,
  };
  const overview = {
    info,
    formats: [],
    slicedIntegers: {},
    spec,
    fullSpec: undefined,
    diagram: undefined,
    inspection: undefined,
  };
  return {
    ...describeFormat(info, [], [loss], []),
    content: { overview, svg: undefined, parsers: [], files: [] },
  };
}
