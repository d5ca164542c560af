import type { Argument } from "../../model/arguments.js";

/** Untrusted text as Markdown code on one line, from which it cannot break out. */
export const codeSpan = (text: string): string =>
  `\`${text.replace(/[`\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, " ").trim() || "?"}\``;

/** "`a`, `b` and `c`" */
export function codeList(texts: string[]): string {
  const spans = texts.map(codeSpan);
  return [spans.slice(0, -1).join(", "), ...spans.slice(-1)].filter(Boolean).join(" and ");
}

/** Indents the lines of a piece of code, and drops its last line end. */
export const indent = (code: string, by: number | string): string =>
  code.trimEnd().replace(/^(?=.)/gm, typeof by === "number" ? " ".repeat(by) : by);

/** How a language passes params to a constructor. */
export interface CallStyle {
  before?: string[];
  after?: string[];
  /** The literal for each kind of type; `other` stands for the kinds left out. */
  literals: (param: Argument) => Partial<Record<Argument["type"]["kind"], string>> & { other?: string };
  comment: string;
  indent?: string;
  hasTrailingComma?: boolean;
}

/** An argument list. Each param gets a line and a comment: a variable could collide with another name. */
export function argumentList(params: Argument[], style: CallStyle): string {
  const { before = [], after = [], comment, indent = "    " } = style;
  if (params.length === 0) return [...before, ...after].join(", ");
  const literal = (param: Argument) => {
    const literals = style.literals(param);
    const isNumber = ["int", "bits", "float", "enum"].includes(param.type.kind);
    return literals[param.type.kind] ?? (isNumber ? param.number : literals.other);
  };
  const plain = (code: string) => ({ code, note: "" });
  const items = [
    ...before.map(plain),
    ...params.map((param) => ({
      code: literal(param),
      note: ` ${comment} ${param.id}${param.isPlaceholder ? ": pass a real one" : ""}`,
    })),
    ...after.map(plain),
  ];
  const comma = (index: number) => (style.hasTrailingComma || index < items.length - 1 ? "," : "");
  return `\n${items.map(({ code, note }, index) => `${indent}${code}${comma(index)}${note}\n`).join("")}`;
}
