import { readFileSync } from "node:fs";
import path from "node:path";
import { loadAll } from "js-yaml";
import { isInside, realPath } from "../paths.js";
import { kindOf } from "../spec/discover.js";

/** How the gallery's jobs fit into a project's GitLab pipelines. */
export interface Pipeline {
  /** The project has a `.gitlab-ci.yml` of its own, which must include the gallery's file. */
  isIncluded: boolean;
  /** One that exists. `.post` always does, but GitLab runs no pipeline that has nothing else. */
  stage: string;
  /** GitLab judges a merge by its merge request pipeline alone, so the gallery must not be what starts one. */
  hasMergeRequests: boolean;
  /** Its own job publishes to Pages. */
  hasPages: boolean;
}

interface Config {
  stages?: unknown;
  include?: unknown;
  pages?: unknown;
}

const MERGE_REQUESTS =
  /merge_request_event|"merge_requests"|\$CI_MERGE_REQUEST_I?ID\b|MergeRequest-Pipelines/;

/** Reads the project's `.gitlab-ci.yml` and the files of the repository that it includes, but for `own`. */
export function inspectPipeline(top: string, own: string): Pipeline {
  const main = path.join(top, ".gitlab-ci.yml");
  if (kindOf(main) !== "file" || /^\.ksy-gallery:/m.test(readFileSync(main, "utf8")))
    return { isIncluded: false, stage: "test", hasMergeRequests: true, hasPages: false };
  const files = new Set([main]);
  const configs: Config[] = [];
  for (const file of files) {
    const config = readConfig(file);
    configs.push(config);
    for (const entry of [config.include].flat() as (string | { local?: string } | undefined)[]) {
      const next = path.join(top, String(typeof entry === "object" ? entry?.local : entry));
      if (next !== path.join(top, own) && isInside(realPath(next), top) && kindOf(next) === "file")
        files.add(next);
    }
  }
  const listed = configs.map(({ stages }) => stages).find(Array.isArray);
  const stages = (listed ?? ["test"])
    .flat()
    .map(String)
    .filter((name) => !/^\.(pre|post)$/.test(name));
  return {
    isIncluded: true,
    stage: stages.includes("test") ? "test" : (stages.at(-1) ?? ".post"),
    hasMergeRequests: configs.some(startsForMergeRequests),
    hasPages: configs.some(({ pages }) => pages !== undefined),
  };
}

function readConfig(file: string): Config {
  try {
    const documents = loadAll(readFileSync(file, "utf8").replaceAll("!reference", ""));
    return (documents.at(-1) ?? {}) as Config;
  } catch {
    return {}; // GitLab says what is wrong with it.
  }
}

/** A rule with `when: never`, an `except` or a script may name merge requests and start nothing. */
function startsForMergeRequests(config: Config): boolean {
  const seen = new Set<unknown>();
  const text = JSON.stringify(config, (key, value: unknown) => {
    if (/script$|^except$|^variables$/.test(key)) return undefined;
    if (typeof value !== "object" || value === null) return value;
    // Aliases may repeat a node without end.
    const isSkipped = seen.has(value) || ("when" in value && value.when === "never");
    seen.add(value);
    return isSkipped ? undefined : value;
  });
  return MERGE_REQUESTS.test(text.replace(/!= *\\?["']merge_request_event/g, ""));
}
