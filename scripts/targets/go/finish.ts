import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { rewrite } from "../../compiler/generate/session.js";
import type { Format } from "../../model/format.js";
import { STREAM } from "./methods.js";
import { withoutUnreadRecords } from "./presence.js";
import { ENDIAN } from "./reads.js";

const note = (message: string) => ({ kind: "code", message });
const ZERO = note("An instance that fails returns its type's zero value, not `nil`.");
const AGAIN = note("An instance that has failed fails again, and does not give a zero as its value.");
const TO_STRING = note("`String` gives the text of an error that it cannot return.");

const INSTANCE = /^func \(this \*\S+\) \S+\(\) \(v (\S+), err error\) \{\n(?:\t.*\n)*/gm;
const STRINGER = /^func \(this \S+\) String\(\) string \{\n(?:\t.*\n)*/gm;
const INHERITING =
  /^(func .*\bparent kaitai\.Struct, .*\n(?:\tthis\._\w+ = \w+\n){3})\tthis\._is_le = this\._parent\._is_le\n/gm;
/** The call of a helper, and what may look like one. */
const HELPER_OR_TEXT = /"(?:\\.|[^"\\\n])*"|\/\*[^]*?\*\/|\/\/.*|(?<![.\w])(_[a-z][A-Za-z]*)\b/g;
const IMPORTS = /^import (?:".*"|\([^)]*\))\n/gm;

function withZeros(body: string, type: string): string {
  if (!/^[\w!]+$/.test(type)) return body;
  const zero = type === "string" ? '""' : type === "bool" ? "false" : "0";
  return body.replace(/^(\t+return )nil(?=, )/gm, `$1${zero}`);
}

const withRetry = (body: string) =>
  /^\t+return .*, (?:err|kaitai\.New.*)$/m.test(body)
    ? body.replace(/^\t(this\._f_\S+) = true\n/m, "$&\tdefer _forgetOnError(&$1, &err)\n")
    : body;

/** All files share a package, so a helper's name ends in the id of its format. */
function withHelpers(text: string, { id }: Format): string {
  const called = [...text.matchAll(HELPER_OR_TEXT)].flatMap(([, name]) => name ?? []);
  const helpers = helpersIn([...new Set(called)].join(" "), "go").join("\n\n");
  if (!helpers) return text;
  const names = new Set(helpers.match(/(?<=^func )\w+/gm));
  const imports = new Set(
    [text, helpers].flatMap((code) => code.match(IMPORTS)?.join("").match(/".*"/g) ?? []),
  );
  const list = `import (\n${[...imports].map((path) => `\t${path}\n`).join("")})\n`;
  const functions = helpers
    .replace(IMPORTS, "")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
  return `${text.replace(new RegExp(IMPORTS, "m"), list)}\n// ${HELPERS_NOTICE}\n\n${functions}\n`.replace(
    HELPER_OR_TEXT,
    (match) => (names.has(match) ? `${match}_${id}` : match),
  );
}

/** Repairs what is easier to see in the finished file. */
export function finish(official: string, format: Format): string {
  let text = withoutUnreadRecords(official);
  text = rewrite(ZERO, text, INSTANCE, withZeros);
  text = rewrite(AGAIN, text, INSTANCE, withRetry);
  text = rewrite(TO_STRING, text, STRINGER, (body) =>
    body.replace(/\treturn (?:\S+, )?err$/gm, "\treturn err.Error()"),
  );
  text = rewrite(
    STREAM,
    text,
    /^(\t+this\.\w+ = )\*kaitai\.Stream\(/gm,
    (_, start) => `${start}(*kaitai.Stream)(`,
  );
  text = rewrite(ENDIAN, text, INHERITING, (_, start) => start);
  return withHelpers(text, format);
}
