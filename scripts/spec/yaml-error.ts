import type { YAMLException } from "js-yaml";
import { limits } from "../limits.js";
import type { Position } from "./node.js";

/** Text that cannot be read as YAML, with the place, the cause and the fix. */
export class YamlError extends Error {
  constructor(
    message: string,
    readonly at: Position,
    readonly hint: string,
    readonly rule: "yaml-syntax" | "limit" = "yaml-syntax",
  ) {
    super(message);
  }
}

export const tooDeep = (at: Position): YamlError =>
  new YamlError(
    `nested more than ${limits.nestingDepth} levels deep`,
    at,
    "Flatten the nested types.",
    "limit",
  );

const COLON_IN_VALUE = /^(\s*(?:- +)*[\w-]+: +)[^\s'"|>[{#](?:(?! #).)*?:(?= |$)/;

/** Rewords the parser's error for the mistakes that people usually make. */
export function explainYamlError(error: YAMLException, text: string): YamlError {
  const at = { line: (error.mark?.line ?? 0) + 1, column: (error.mark?.column ?? 0) + 1 };
  const line = text.split("\n", at.line).at(-1)?.slice(0, 2000) ?? "";
  if (error.reason.includes("maxDepth")) return tooDeep(at);
  if (/^ *\t/.test(line)) {
    const tab = { line: at.line, column: line.indexOf("\t") + 1 };
    return new YamlError("this line is indented with a tab", tab, "YAML takes only spaces: replace the tab.");
  }
  const colon = COLON_IN_VALUE.exec(line);
  if (colon) {
    return new YamlError(
      'an unquoted value contains ": ", which YAML takes for another key',
      { line: at.line, column: colon[0].length },
      "Put the value in quotes, or write it as a block after `|`.",
    );
  }
  const hint = /null byte|non-printable/.test(error.reason)
    ? "Remove the control character, or save the file as UTF-8 text."
    : "Check the indentation, quotes and brackets on this line and the one above.";
  return new YamlError(`invalid YAML: ${error.reason}`, at, hint);
}
