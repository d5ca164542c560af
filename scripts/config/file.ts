import { readFileSync } from "node:fs";
import path from "node:path";
import { closest } from "fastest-levenshtein";
import { UsageError } from "../errors.js";
import { isInside, realPath } from "../paths.js";
import { kindOf } from "../spec/discover.js";
import { readDocument } from "../spec/document.js";
import { locate, type YamlNode } from "../spec/node.js";
import { configSchema, type Config } from "./schema.js";

/** Reads and validates a config file. Its paths come back relative to the working folder. */
export function readConfigFile(file: string): Config {
  if (kindOf(file) !== "file") throw new UsageError(`the config file ${file} does not exist`);
  const { root, problems } = readDocument(file, readFileSync(file));
  if (!root) {
    const problem = problems.at(-1);
    throw new UsageError(
      `${file}:${problem?.line}:${problem?.column}: ${problem?.message}. ${problem?.hint}`,
    );
  }
  const fail = (keys: PropertyKey[], message: string) => {
    const { line, column } = locate(root, keys.map(String));
    return new UsageError(`${file}:${line}:${column}: ${keys.length ? `${keys.join(".")}: ` : ""}${message}`);
  };
  const parsed = configSchema.safeParse(toPlain(root) ?? {});
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    if (issue?.code !== "unrecognized_keys") throw fail(issue?.path ?? [], issue?.message ?? "invalid");
    const key = issue.keys[0] ?? "";
    if (issue.path.length > 0) throw fail([...issue.path, key], issue.message);
    const known = Object.keys(configSchema.shape);
    // Of two keys that are equally near, the one with the same first letter is the likelier.
    const nearest = closest(key, [...known.filter((each) => each[0] === key[0]), ...known]);
    throw fail([key], `unknown key (did you mean ${nearest}?)`);
  }

  // A pull request can edit this file, so its paths must not reach the rest of the machine.
  const folder = path.dirname(file);
  const allowed = [realPath(folder), realPath(".")];
  const resolve = (key: string, value: string) => {
    const resolved = path.resolve(folder, value);
    const real = realPath(resolved);
    const isAllowed = (base: string) =>
      isInside(real, base) && !path.relative(base, real).split(path.sep).includes(".git");
    if (allowed.some(isAllowed)) return path.relative(".", resolved) || ".";
    throw fail([key], `${value} is outside the project; only a command-line flag may name such a path`);
  };
  const config = parsed.data;
  for (const key of ["dir", "out", "samples", "cache-dir", "logo", "css"] as const) {
    const value = config[key];
    if (value !== undefined) config[key] = resolve(key, value);
  }
  if (config["import-path"])
    config["import-path"] = config["import-path"].map((dir) => resolve("import-path", dir));
  return config;
}

function toPlain(node: YamlNode): unknown {
  if (node.kind === "list") return node.items.map(toPlain);
  if (node.kind === "map")
    return Object.fromEntries(
      Array.from(node.entries.values(), ({ key, value }) => [key.text, toPlain(value)]),
    );
  return typeof node.value === "bigint" ? Number(node.value) : node.value;
}
