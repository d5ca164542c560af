import { rewrite, type Repairs } from "../../compiler/generate/session.js";

const INDEX = { kind: "code", message: "A loop whose body uses `_index` counts its iterations." };

const UNTIL_END = /^( +)while \((!.*->is_eof\(\))\) \{\n((?:\1 .*\n)*)/gm;
const UNTIL_TRUE = /^( +)do \{\n((?:\1 .*\n)*)(\1\} until .*)/gm;

const usesIndex = (code: string) => /(?<!\\)\$i\b/.test(code);

/** The compiler declares `$i` only for `repeat: expr`. */
function finish(text: string): string {
  if (!usesIndex(text)) return text;
  const counted = rewrite(INDEX, text, UNTIL_END, (loop, indent, condition, body) =>
    usesIndex(body) ? `${indent}for (my $i = 0; ${condition}; $i++) {\n${body}` : loop,
  );
  return rewrite(INDEX, counted, UNTIL_TRUE, (loop, indent, body, end) =>
    usesIndex(loop) ? `${indent}my $i = 0;\n${indent}do {\n${body}${indent}    $i++;\n${end}` : loop,
  );
}

export const repairs: Repairs = { finish };
