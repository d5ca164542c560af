export type Severity = "error" | "warning" | "style";

/** One finding at one place in a spec. */
export interface Problem {
  severity: Severity;
  rule: string;
  /** Relative to the spec folder, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The YAML path, as the official compiler prints it: `/seq/0/type`. */
  path: string;
  message: string;
  hint?: string;
  target?: string;
}

export const isError = (problem: Problem): boolean => problem.severity === "error";

/** The compiler's advice on the style guide. Only `check` reports them. */
export const isNamingAdvice = ({ rule }: Pick<Problem, "rule">): boolean =>
  rule === "attribute-name" || rule === "encoding-name";

const RANK: Record<Severity, number> = { error: 0, warning: 1, style: 2 };

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Drops repeats (an imported spec is checked once per importer); errors come first, then by place. */
export function sortProblems<T extends Problem>(problems: T[]): T[] {
  const unique = new Map(
    problems.map((p) => [JSON.stringify([p.file, p.line, p.path, p.message, p.target]), p]),
  );
  return [...unique.values()].sort(
    (a, b) =>
      RANK[a.severity] - RANK[b.severity] ||
      compareText(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column,
  );
}
