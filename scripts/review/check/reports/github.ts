import { printable } from "../../../text.js";
import type { Report } from "../run.js";
import { pathInRepository } from "./paths.js";

const COMMANDS = { error: "error", warning: "warning", style: "notice" };

const escapeData = (text: string) => printable(text).replaceAll("%", "%25");

const escapeProperty = (text: string) => printable(text.replace(/[%\r\n:,]/g, encodeURIComponent));

/** Workflow commands that GitHub turns into annotations. It shows ten of a kind, and errors come first. */
export function githubReport({ findings }: Report): string {
  return findings
    .map(({ severity, file, line, column, rule, message, hint }) => {
      const properties = `file=${escapeProperty(pathInRepository(file))},line=${line},col=${column},title=${rule}`;
      const text = [message, ...(hint ? [hint] : [])].map(escapeData).join("%0A");
      return `::${COMMANDS[severity]} ${properties}::${text}\n`;
    })
    .join("");
}
