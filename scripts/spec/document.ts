import { limits } from "../limits.js";
import type { Problem } from "../model/problem.js";
import { locate, type YamlNode } from "./node.js";
import { decodeText } from "./text.js";
import { YamlError } from "./yaml-error.js";
import { parseYaml } from "./yaml.js";

/** A spec file read as YAML. */
export interface SpecDocument {
  file: string;
  text: string;
  /** Undefined where the text is not YAML; `problems` then says why. */
  root: YamlNode | undefined;
  problems: Problem[];
}

type Finding = Omit<Problem, "file" | "line" | "column" | "path">;

/** Places a finding at a YAML path of a spec. */
export function problemAt(
  { file, root }: Pick<SpecDocument, "file" | "root">,
  path: readonly (string | number)[],
  finding: Finding,
): Problem {
  const at = root ? locate(root, path) : { line: 1, column: 1 };
  return { ...finding, file, ...at, path: `/${path.join("/")}` };
}

/** A finding about a file as a whole. */
export const problemInFile = (file: string, finding: Finding): Problem =>
  problemAt({ file, root: undefined }, [], finding);

/** Decodes and parses a spec. It never throws: what is wrong comes back as problems. */
export function readDocument(file: string, bytes: Uint8Array): SpecDocument {
  if (bytes.length > limits.specBytes) {
    const message = `the file is larger than the limit of ${limits.specBytes / 2 ** 20} MiB`;
    const hint = "Split it into specs that import each other.";
    const problems = [problemInFile(file, { severity: "error", rule: "limit", message, hint })];
    return { file, text: "", root: undefined, problems };
  }
  const { text, legacyAt } = decodeText(bytes);
  const document = readText(file, text);
  if (legacyAt) {
    const message = "the file is not UTF-8 and was read as Windows-1252";
    const hint = "Save it as UTF-8.";
    const problem = problemInFile(file, { severity: "warning", rule: "file-encoding", message, hint });
    document.problems.unshift({ ...problem, ...legacyAt });
  }
  return document;
}

/** Like `readDocument`, for text that is already decoded. */
export function readText(file: string, text: string): SpecDocument {
  try {
    return { file, text, root: parseYaml(text), problems: [] };
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    const { rule, message, hint, at, path } = error;
    const problem = problemAt({ file, root: undefined }, path, { severity: "error", rule, message, hint });
    return { file, text, root: undefined, problems: [{ ...problem, line: at.line, column: at.column }] };
  }
}
