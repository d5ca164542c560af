import { readFileSync } from "node:fs";
import type { Settings } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import type { Problem, Severity } from "../../model/problem.js";
import { readDocument } from "../../spec/document.js";
import { locate } from "../../spec/node.js";

/** The rules that the config changes. */
export type Levels = Map<string, Severity | "off">;

/** Reads the config's `rules`. A name that is no rule is wrong usage. */
export async function readLevels(rules: Settings["rules"], configFile?: string): Promise<Levels> {
  const levels: Levels = new Map();
  for (const [name, level] of Object.entries(rules)) {
    // The rules take a while to load, and otherwise only the workers need them.
    const { whyNotSwitchable } = await import("./catalog.js");
    const fault = whyNotSwitchable(name);
    if (fault) throw new UsageError(`${configFile ? placeOf(name, configFile) : ""}rules: ${fault}`);
    if (level !== true && level !== "on") levels.set(name, level || "off");
  }
  return levels;
}

function placeOf(name: string, file: string): string {
  const { root } = readDocument(file, readFileSync(file));
  const { line, column } = root ? locate(root, ["rules", name]) : { line: 1, column: 1 };
  return `${file}:${line}:${column}: `;
}

/** Gives problems the severity that the config asks for, and drops those that it switches off. */
export function applyLevels<T extends Problem>(problems: T[], levels: Levels): T[] {
  return problems.flatMap((problem) => {
    const severity = levels.get(problem.rule) ?? problem.severity;
    return severity === "off" ? [] : { ...problem, severity };
  });
}
