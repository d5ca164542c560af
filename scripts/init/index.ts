import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { makeFolder } from "../disk.js";
import { CONFIG_NAME } from "../config/settings.js";
import { UsageError } from "../errors.js";
import { isInside, realPath } from "../paths.js";
import { kindOf } from "../spec/discover.js";
import { inspectPipeline } from "./gitlab.js";
import { inspectProject, type Project } from "./project.js";
import { starterFor } from "./starter.js";
import { packInstallation } from "./tarball.js";
import { render, scriptText } from "./templates.js";

export interface InitOptions {
  ci?: "github" | "gitlab" | "both" | "none";
  branch?: string;
  shards?: number;
  /** An npm spec. */
  install?: string;
}

/** What the workflows need besides themselves. The spec search skips it, as any dot folder. */
const SUPPORT = ".ksy-gallery";
const TARBALL = `${SUPPORT}/ksy-gallery.tgz`;

type Plan = Map<string, () => string | Buffer>;

/** Adds a config and workflows to a repository. Files that exist are kept as they are. */
export function init(
  dir: string | undefined,
  options: InitOptions,
): { files: { file: string; isNew: boolean }[]; advice: string[] } {
  const project = inspectProject(dir);
  const starter = project.hasSpecs ? undefined : starterFor(project);
  const { plan, advice } = planFiles({ ...project, samples: starter?.samples ?? project.samples }, options);
  starter?.files.forEach((make, name) => plan.set(name, make));
  // All content is made first, so that a failure leaves nothing half set up.
  const files = [...plan].map(([name, make]) => {
    const file = path.resolve(project.top, name);
    if (!isInside(realPath(path.dirname(file)), project.top))
      throw new UsageError(`${name} would lie outside the repository, behind a symlink`);
    return { file, content: lstatSync(file, { throwIfNoEntry: false }) ? undefined : make() };
  });
  for (const { file, content } of files) {
    if (content === undefined) continue;
    makeFolder(path.dirname(file));
    writeFileSync(file, content, { flag: "wx" });
  }
  if (files.every(({ content }) => content === undefined))
    advice.splice(0, Infinity, "Nothing was written. To renew a file, delete it and run init again.");
  else if (files.some(({ file, content }) => content === undefined && isOutdated(file)))
    advice.push(
      `warning: ${SUPPORT} has the scripts of another release. Delete it and the workflows, and run init again.`,
    );
  if (starter)
    advice.unshift(`There were no specs, so ${project.dir} has a starter. See it with: ksy-gallery dev`);
  if (!project.isRepository) advice.unshift(`${project.top} is not a git repository yet.`);
  return { files: files.map(({ file, content }) => ({ file, isNew: content !== undefined })), advice };
}

function planFiles(project: Project, options: InitOptions): { plan: Plan; advice: string[] } {
  const { ci = serviceOf(project), branch = project.branch, shards = 1, install = `./${TARBALL}` } = options;
  const title = project.repository?.split("/").at(-1) ?? path.basename(project.top);
  const dir = project.dir.startsWith("-") ? `./${project.dir}` : project.dir;
  const isPacked = options.install === undefined;
  const values = {
    ...project,
    dir,
    title: title.replace(/[$\p{Cc}]/gu, ""),
    branch,
    shards,
    install,
    isPacked,
  };
  const plan: Plan = new Map([[project.configFile ?? CONFIG_NAME, () => render("config.yaml", values)]]);
  if (ci === "none") return { plan, advice: [] };
  const addScripts = (...names: string[]) =>
    names.forEach((name) => plan.set(`${SUPPORT}/${name}`, () => scriptText(name)));
  addScripts("verify.sh");
  const advice = [`Commit these files and push them to ${branch}.`];

  if (ci !== "gitlab") {
    for (const name of ["publish", "review", "preview"])
      plan.set(`.github/workflows/gallery-${name}.yml`, () => render(`github-${name}.yml`, values));
    addScripts("github.mjs", "pages-branch.mjs", "comment.mjs");
    advice.push("On GitHub, after the first run: Settings > Pages > Deploy from a branch > gh-pages.");
    if (
      serviceOf(project) === "github" &&
      !/^https?:\/\/(github\.com|[^/]+\.ghe\.com)\//.test(project.repository ?? "")
    )
      advice.push(
        "warning: GitHub Enterprise Server cannot run these workflows, as it lacks upload-artifact and download-artifact from version 4 on.",
      );
  }
  if (ci !== "github") {
    const included = `${SUPPORT}/gitlab-ci.yml`;
    const pipeline = inspectPipeline(project.top, included);
    plan.set(pipeline.isIncluded ? included : ".gitlab-ci.yml", () =>
      render("gitlab-ci.yml", { ...values, ...pipeline }),
    );
    addScripts("gitlab.mjs", "comment.mjs");
    if (pipeline.isIncluded) {
      const kind = pipeline.hasMergeRequests ? "merge request" : "branch";
      advice.push(
        `Add \`include: ${included}\` to .gitlab-ci.yml. Its jobs join your ${kind} pipelines, in the stage ${pipeline.stage}.`,
      );
    }
    if (pipeline.hasPages)
      advice.push("warning: your job `pages` and gallery-pages would replace each other's site.");
    advice.push(
      "On GitLab, comments and published previews each need a variable: see the top of its CI file.",
    );
  }
  if (isPacked) {
    plan.set(TARBALL, packInstallation);
    // The repository's own rules might ignore archives or convert their line ends.
    plan.set(`${SUPPORT}/.gitignore`, () => "!*.tgz\n");
    plan.set(`${SUPPORT}/.gitattributes`, () => "*.tgz binary\n");
  }
  return { plan, advice };
}

/** The workflows, their scripts and the packed tool belong together. */
const isOutdated = (file: string) =>
  file.endsWith(".mjs") &&
  kindOf(file) === "file" &&
  readFileSync(file, "utf8").replaceAll("\r", "") !== scriptText(path.basename(file));

function serviceOf({ repository }: Project): NonNullable<InitOptions["ci"]> {
  const host = repository ? new URL(repository).hostname : "";
  return host.includes("github") ? "github" : host.includes("gitlab") ? "gitlab" : "both";
}
