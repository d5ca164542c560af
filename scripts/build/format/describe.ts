import { firstSentence } from "../../content/markdown.js";
import type { FormatSummary } from "../../model/built.js";
import { formatOf, type Format, type FormatInfo } from "../../model/format.js";
import { marksOf } from "../../model/marks.js";
import { isNamingAdvice, sortProblems, type Problem } from "../../model/problem.js";
import { findUses } from "../../model/uses.js";
import { digest } from "../digest.js";
import type { BuiltFormat } from "./built-format.js";
import { searchDocument } from "./search-document.js";
import { searchTerms } from "./search-terms.js";

/** The small parts of a built format. `formats` is its model and its imports', or empty after an error. */
export function describeFormat(
  info: FormatInfo,
  formats: Format[],
  problems: Problem[],
  parsers: FormatSummary["parsers"],
  { isRunnable = false, text = "" } = {},
): Pick<BuiltFormat, "summary" | "search"> {
  const [format, ...imported] = formats;
  const { id, file, title, categories, applications, extensions, mime, license, ksVersion, xref } = info;
  const root = format?.types[0];
  const files = new Map(imported.map((each) => [each.id, each.file]));
  const search = { body: searchDocument(info, format), terms: searchTerms(info, format, text) };
  const summary = {
    ...{ id, file, title, categories, applications, extensions, mime, license, ksVersion, xref },
    summary: info.doc ? firstSentence(info.doc) : "",
    isCompiled: format !== undefined,
    needsHost: root !== undefined && (root.params.length > 0 || root.fields.length === 0),
    isRunnable,
    signature: format?.signature ?? [],
    marks: format ? marksOf(format) : [],
    parsers,
    problems: sortProblems(problems.filter((problem) => !isNamingAdvice(problem))),
    importedUses: (format ? findUses(format, formats) : []).flatMap((use) => {
      const owner = files.get(formatOf(use.path));
      return owner === undefined ? [] : { ...use, file: owner };
    }),
  };
  return {
    summary: {
      format: summary,
      searchHash: digest(search.body, [...search.terms.words], [...search.terms.names]),
    },
    search,
  };
}
