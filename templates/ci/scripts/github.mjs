// The steps of the gallery's GitHub workflows. It needs only Node, git and gh, so that no package is
// installed in a job that can write.
//   address       prints SITE_URL and SITE_BASE, of the preview where PULL_REQUEST is set
//   publish DIR   makes DIR the site
//   preview DIR   publishes and announces the preview that the run for HEAD_SHA uploaded
import { execFileSync } from "node:child_process";
import path from "node:path";
import { commentBody, MARKER, readReport, touchesNoSpec } from "./comment.mjs";
import { git, listFiles, store, updateBranch } from "./pages-branch.mjs";

const { GITHUB_REPOSITORY: repository, PULL_REQUEST, HEAD_SHA, HEAD_REPOSITORY } = process.env;

/** What Pages takes, for the site and its previews together. */
const PAGES_BYTES = Number(process.env.PAGES_BYTES || 1e9);
/** A file in git may have 100 MB. */
const PREVIEW_LIMITS = { bytes: 200e6, fileBytes: 90e6, files: 20_000 };
/** Whoever edits these decides what the review job uploads. */
const WORKFLOW_FOLDERS = [".github", ".ksy-gallery"];

const DOWNLOAD = "download it from the review's artifacts";

const previewFolder = (number) => `-/pr/${number}/`;
const previewNumber = (name) => /^-\/pr\/(\d+)\//.exec(name)?.[1];

function api(route, { method = "GET", body, isList = false } = {}) {
  const flags = [...(body ? ["--input", "-"] : []), ...(isList ? ["--paginate", "--slurp"] : [])];
  const args = ["api", "--method", method, `repos/${repository}/${route}`, ...flags];
  const options = { input: JSON.stringify(body), encoding: "utf8", maxBuffer: Infinity, stdio: "pipe" };
  const reply = JSON.parse(execFileSync("gh", args, options));
  return isList ? reply.flat() : reply;
}

const openPullRequests = () => api("pulls?state=open&per_page=100", { isList: true });

function siteUrl() {
  try {
    return api("pages").html_url.replace(/\/?$/, "/");
  } catch {
    // Pages is not turned on yet: this is the address that it will have.
    const [owner, name] = repository.split("/");
    const host = `${owner.toLowerCase()}.github.io`;
    return `https://${host}/${name.toLowerCase() === host ? "" : `${name}/`}`;
  }
}

function address() {
  const url = new URL(PULL_REQUEST ? previewFolder(PULL_REQUEST) : "", siteUrl());
  console.log(`SITE_URL=${url.href}\nSITE_BASE=${url.pathname}`);
}

const bytesOf = (entries) => entries.reduce((sum, [, , size]) => sum + size, 0);

/** Leaves out whole previews until the rest fits: the one of `newcomer`, and then those of the oldest pull requests. */
function fitted(entries, newcomer) {
  const numbers = [...new Set(entries.flatMap(([name]) => previewNumber(name) ?? []))].sort((a, b) => a - b);
  const dropped = [];
  for (const number of new Set([newcomer, ...numbers].filter((each) => numbers.includes(each)))) {
    if (bytesOf(entries) <= PAGES_BYTES) break;
    entries = entries.filter(([name]) => previewNumber(name) !== number);
    dropped.push(number);
  }
  return { entries, dropped };
}

/**
 * Puts `files` in the place of those that `isReplaced` picks, and drops the previews of closed pull requests.
 * Gives the numbers of the open ones whose previews found no room.
 */
async function deploy(files, isReplaced) {
  const stored = store(files);
  let result;
  const isPushed = await updateBranch((published) => {
    const open = new Set(openPullRequests().map(({ number }) => String(number)));
    const isCurrent = ([name]) => !previewNumber(name) || open.has(previewNumber(name));
    const wanted = [...published.filter(([name]) => !isReplaced(name)), ...stored].filter(isCurrent);
    result = fitted(wanted, previewNumber(files[0]?.name));
    return result.entries;
  });
  const [used, limit] = [bytesOf(result.entries), PAGES_BYTES].map((bytes) => `${Math.ceil(bytes / 1e6)} MB`);
  console.log(`The site and its previews take ${used} of ${limit}.`);
  if (result.dropped.length > 0)
    console.log(`::warning::Pages has no room for the previews of pull requests ${result.dropped.join(", ")}.`);
  if (bytesOf(result.entries) > PAGES_BYTES)
    console.log(`::warning::The site alone takes ${used}, and Pages may refuse more than ${limit}.`);
  try {
    // A push with a workflow's own token does not start a Pages build.
    if (isPushed) api("pages/builds", { method: "POST" });
  } catch {
    console.log(
      "::warning::Pages did not start a build. Under Settings > Pages, deploy from the branch gh-pages.",
    );
  }
  return result.dropped;
}

async function publish(folder) {
  const files = listFiles(folder);
  if (!files.some(({ name }) => name === "index.html")) throw new Error(`${folder} holds no site.`);
  await deploy(files, (name) => !previewNumber(name) && name !== "CNAME");
}

async function preview(folder) {
  // Which pull request this is comes from GitHub, never from the artifact. An outdated run matches none.
  const pull = openPullRequests().find(
    ({ head }) => head.sha === HEAD_SHA && head.repo?.full_name === HEAD_REPOSITORY,
  );
  if (!pull) return deploy([], () => false);

  const prefix = previewFolder(pull.number);
  const files = listFiles(path.join(folder, "site"), prefix);
  const report = readReport(path.join(folder, "comment.md"));
  // Pages builds only about ten times an hour, so nothing is deployed for what has nothing to show.
  const isIdle = touchesNoSpec(path.join(folder, "site"));
  const refusal = isIdle ? "this changes no spec" : refusalOf(files, report);
  const dropped = await deploy(refusal ? [] : files, (name) => name.startsWith(prefix));

  const lack = dropped.includes(String(pull.number)) && `the site has no room for it; ${DOWNLOAD}`;
  const withoutLinks = () => report.replace(/ \[Open the preview\]\(\S*\)|\[(`[^`]*`)\]\(\S*\)/g, "$1");
  let text = refusal ? `## Format changes\n\nThere is no preview: ${refusal}.` : report;
  if (lack && !refusal) text = `There is no preview: ${lack}.\n\n${withoutLinks()}`;
  const body = { body: commentBody(text, siteUrl() + prefix, HEAD_SHA) };
  const comments = `issues/${pull.number}/comments`;
  const earlier = api(`${comments}?per_page=100`, { isList: true }).find(
    (comment) => comment.user?.login === "github-actions[bot]" && comment.body.startsWith(MARKER),
  );
  if (earlier) api(`issues/comments/${earlier.id}`, { method: "PATCH", body });
  else if (!isIdle) api(comments, { method: "POST", body });
}

function refusalOf(files, report) {
  // A fork that edits the workflows could put any page at all on this site's origin.
  if (HEAD_REPOSITORY !== repository) {
    git(["fetch", "--no-tags", "origin", HEAD_SHA]);
    if (git(["diff", "--name-only", `HEAD...${HEAD_SHA}`, "--", ...WORKFLOW_FOLDERS]))
      return "this comes from a fork and edits the workflows";
  }
  if (files.length === 0 || report === undefined) return "it could not be built; the checks say why";
  const { bytes, fileBytes, files: maxFiles } = PREVIEW_LIMITS;
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (files.length > maxFiles || total > bytes || files.some(({ size }) => size > fileBytes))
    return `it is too large to publish; ${DOWNLOAD}`;
  return undefined;
}

const [step, folder] = process.argv.slice(2);
try {
  await { address, publish, preview }[step](folder);
} catch (error) {
  console.error(`::error::${error.message.replaceAll("%", "%25").replace(/\r?\n|\r/g, "%0A")}`);
  process.exitCode = 1;
}
