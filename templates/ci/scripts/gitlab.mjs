// Posts the report in the given file on the merge request, or updates the comment that is there. The second
// argument is the preview's folder.
import { commentBody, MARKER, readReport, touchesNoSpec } from "./comment.mjs";

const { CI_API_V4_URL, CI_MERGE_REQUEST_PROJECT_ID, CI_MERGE_REQUEST_IID, CI_COMMIT_SHA } = process.env;
const { CI_PROJECT_PATH, CI_OPEN_MERGE_REQUESTS, KSY_GALLERY_TOKEN, PREVIEW_URL } = process.env;
const PAGE_SIZE = 100;

/** A branch pipeline knows its merge requests as `group/project!7`. The token is of no use in other projects. */
const mergeRequests =
  CI_OPEN_MERGE_REQUESTS && !CI_MERGE_REQUEST_IID
    ? CI_OPEN_MERGE_REQUESTS.split(",")
        .map((name) => name.split("!"))
        .filter(([project]) => project === CI_PROJECT_PATH)
    : [[CI_MERGE_REQUEST_PROJECT_ID, CI_MERGE_REQUEST_IID]];

async function api(route, method = "GET", body = undefined) {
  const headers = { "PRIVATE-TOKEN": KSY_GALLERY_TOKEN, "Content-Type": "application/json" };
  const response = await fetch(`${CI_API_V4_URL}/${route}`, { method, headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${method} ${route} gave ${response.status} ${response.statusText}`);
  return response.json();
}

async function findComment(notes) {
  const user = await api("user");
  for (let page = 1; ; page++) {
    const some = await api(`${notes}?per_page=${PAGE_SIZE}&page=${page}`);
    const found = some.find(({ author, body }) => author.id === user.id && body.startsWith(MARKER));
    if (found || some.length < PAGE_SIZE) return found;
  }
}

async function post(file, site) {
  const report = readReport(file);
  if (report === undefined) throw new Error(`${file} is missing or too large`);
  const body = { body: commentBody(report, PREVIEW_URL, CI_COMMIT_SHA) };
  for (const [project, number] of mergeRequests) {
    const notes = `projects/${encodeURIComponent(project)}/merge_requests/${number}/notes`;
    const earlier = await findComment(notes);
    if (earlier) await api(`${notes}/${earlier.id}`, "PUT", body);
    else if (!touchesNoSpec(site)) await api(notes, "POST", body);
  }
}

try {
  if (KSY_GALLERY_TOKEN) await post(...process.argv.slice(2));
  else console.log("KSY_GALLERY_TOKEN is not set, so the report stays in the preview job's artifact.");
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
