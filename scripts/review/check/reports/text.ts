import picocolors from "picocolors";
import { printable } from "../../../text.js";
import type { Finding } from "../finding.js";
import { fixOf } from "../fix/index.js";
import type { Report } from "../run.js";
import { pathForEditor } from "./paths.js";

/** More findings than this, of one rule in one spec, fold into the first. Each error needs its own message. */
const UNFOLDED = { error: 10, warning: 3, style: 3 };
const MAX_LINES_NAMED = 12;

/**
 * Each problem in the form that editors link, with its source line and its hint. Style findings are only
 * counted, unless they are new or fail the run.
 */
export function textReport({ findings, against, isStrict }: Report, { isColored = false } = {}): string {
  const colors = picocolors.createColors(isColored);
  const paints = { error: colors.red, warning: colors.yellow, style: colors.cyan };
  const block = (
    { file, line, column, severity, rule, message, hint, excerpt }: Finding,
    others: Finding[] = [],
  ) => {
    const paint = paints[severity];
    const place = colors.bold(`${printable(pathForEditor(file))}:${line}:${column}`);
    const lines = [`${place}: ${paint(severity)}: ${printable(message)} ${colors.dim(`[${rule}]`)}`];
    const gutter = (label: string) => colors.dim(`${label.padStart(String(line).length + 2)} |`);
    if (excerpt) {
      const before = printable(excerpt.text.slice(0, excerpt.column - 1));
      const marked = printable(excerpt.text.slice(excerpt.column - 1).replace(/\s#.*/, "")).trimEnd();
      lines.push(
        `${gutter(String(line))} ${printable(excerpt.text)}`,
        `${gutter("")} ${" ".repeat(before.length)}${paint("^".repeat(Math.max(1, marked.length)))}`,
      );
    }
    if (hint) lines.push(`  ${colors.dim("hint:")} ${printable(hint)}`);
    if (others.length > 0) lines.push(`  ${colors.dim("also:")} ${foldedText(others)}`);
    return `${lines.join("\n")}\n\n`;
  };
  const isShown = ({ severity }: Finding) => severity !== "style" || isStrict || against !== undefined;
  const keyOf = ({ file, rule, severity }: Finding) => [file, rule, severity].join("\0");
  const groups = groupedBy(findings, keyOf);
  const blocks = findings.filter(isShown).map((finding) => {
    const group = groups.get(keyOf(finding)) ?? [];
    if (group.length <= UNFOLDED[finding.severity]) return block(finding);
    return finding === group[0] ? block(finding, group.slice(1)) : "";
  });
  return blocks.join("") + styleCounts(findings.filter((finding) => !isShown(finding)));
}

function groupedBy(findings: Finding[], keyOf: (finding: Finding) => string): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings)
    if (!groups.get(keyOf(finding))?.push(finding)) groups.set(keyOf(finding), [finding]);
  return groups;
}

function foldedText(others: Finding[]): string {
  const lines = [...new Set(others.map(({ line }) => line))];
  const named = lines.slice(0, MAX_LINES_NAMED).join(", ") + (lines.length > MAX_LINES_NAMED ? ", …" : "");
  const targets = others.every(({ target }) => target)
    ? `, for ${[...new Set(others.map(({ target }) => target))].join(", ")}`
    : "";
  return `${others.length.toLocaleString("en")} more of this rule, on line${lines.length > 1 ? "s" : ""} ${named}${targets}`;
}

function styleCounts(findings: Finding[]): string {
  if (findings.length === 0) return "";
  const rows = [...groupedBy(findings, ({ rule }) => rule)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, group]) => {
      const amount = group.length.toLocaleString("en").padStart(8);
      return `${amount}  ${rule}${group.some(fixOf) ? " (--fix)" : ""}\n`;
    });
  return `Style findings, which --strict shows:\n${rows.join("")}\n`;
}
