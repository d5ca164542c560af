// A stand-in for GitHub: a bare repository, a `gh` that answers from a file, and a runner for workflows.
import {
  appendFileSync,
  chmodSync,
  cpSync,
  existsSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { load } from "js-yaml";
import { git } from "./git.js";
import { folderWith, run } from "./project.js";

export const REPOSITORY = "owner/specs";

const GH = `#!${process.execPath}
const fs = require("node:fs");
const file = __dirname + "/state.json";
const state = JSON.parse(fs.readFileSync(file));
const [, , method, address, ...flags] = process.argv.slice(2);
const body = flags.includes("--input") ? JSON.parse(fs.readFileSync(0)).body : undefined;
const [, route, id] = /^repos\\/owner\\/specs\\/(.*?)(?:\\/(\\d+))?(?:\\?.*)?$/.exec(address);
const pull = /^issues\\/(\\d+)\\/comments$/.exec(route)?.[1];
const user = { login: "github-actions[bot]" };
const reply = {
  "GET pages": () => state.pages,
  "POST pages/builds": () => ++state.builds,
  "GET pulls": () => [state.pulls],
  "GET comments": () => [state.comments.filter((each) => each.pull === Number(pull))],
  "POST comments": () => state.comments.push({ id: state.comments.length, pull: Number(pull), user, body }),
  "PATCH issues/comments": () => (state.comments[id].body = body),
}[method + " " + (pull ? "comments" : route)]();
if (reply === undefined) process.exit(1);
if (method !== "GET") fs.writeFileSync(file, JSON.stringify(state));
console.log(JSON.stringify(reply));
`;

/** Hosts the repository in `folder`, whose remote it becomes. */
export function hostOnGitHub(folder) {
  const [origin, bin] = [folderWith(), folderWith({ gh: GH })];
  chmodSync(path.join(bin, "gh"), 0o755);
  git(origin, "clone", "-q", "--bare", folder, ".");
  git(folder, "remote", "add", "origin", origin);
  const stateFile = path.join(bin, "state.json");
  writeFileSync(stateFile, JSON.stringify({ pulls: [], comments: [], builds: 0 }));
  const state = () => JSON.parse(readFileSync(stateFile, "utf8"));
  return {
    origin,
    env: { PATH: `${bin}${path.delimiter}${process.env.PATH}`, GITHUB_REPOSITORY: REPOSITORY },
    state,
    set: (values) => writeFileSync(stateFile, JSON.stringify({ ...state(), ...values })),
    published: () => git(origin, "ls-tree", "-r", "--name-only", "gh-pages").split("\n"),
    checkOut(ref = "main", into = folderWith()) {
      git(into, "clone", "-q", origin, ".");
      git(into, "fetch", "-q", "origin", ref);
      git(into, "checkout", "-q", "FETCH_HEAD");
      return into;
    },
  };
}

export const pullRequest = (number, sha, from = REPOSITORY) => ({
  number,
  head: { sha, repo: { full_name: from } },
});

let installed;

/**
 * Runs a workflow's jobs in order: its own commands in bash, and its actions by their effect. Artifacts are
 * kept in `artifacts`. Gives the output of each step by name, and that of those that failed.
 */
export async function runWorkflow(host, name, { ref = "main", artifacts = folderWith(), ...github }) {
  const workflow = load(git(host.origin, "show", `main:.github/workflows/${name}.yml`));
  const result = { artifacts, output: {}, failed: [] };
  for (const job of Object.values(workflow.jobs)) {
    const shards = job.strategy?.matrix.shard ?? [undefined];
    for (const shard of shards) {
      const [cwd, temp] = [folderWith(), folderWith({ env: "", path: "" })];
      const context = {
        github: { token: "token", ...github },
        runner: { temp },
        matrix: { shard },
        strategy: { "job-total": shards.length },
      };
      const valueOf = (name) => name.split(".").reduce((value, key) => value?.[key], context) ?? "";
      const expand = (values = {}) =>
        Object.fromEntries(
          Object.entries(values).map(([key, text]) => [
            key,
            String(text).replace(/\$\{\{ (.*?) \}\}/g, (_, name) => valueOf(name)),
          ]),
        );
      const holds = ([name, operator, quoted]) =>
        (valueOf(name) === quoted.slice(1, -1)) === (operator === "==");
      if (job.if && !job.if.split(" && ").every((term) => holds(term.split(" ")))) continue;
      for (const step of job.steps) {
        if (result.failed.length > 0 && !step.if) continue;
        if (step.uses) act(step.uses, expand(step.with), { host, ref, cwd, artifacts });
        else
          await runStep(
            step,
            { cwd, temp, env: { ...host.env, ...expand({ ...workflow.env, ...job.env, ...step.env }) } },
            result,
          );
      }
    }
  }
  return result;
}

function act(action, inputs, { host, ref, cwd, artifacts }) {
  if (action.startsWith("actions/checkout@")) host.checkOut(ref, cwd);
  if (action.startsWith("actions/upload-artifact@")) {
    const filter = (file) => {
      if (/["*:<>?|\r\n]/.test(file)) throw new Error(`upload-artifact refuses ${file}`);
      return inputs["include-hidden-files"] === "true" || !path.basename(file).startsWith(".");
    };
    cpSync(inputs.path, path.join(artifacts, inputs.name.replace(/\d+$/, "*")), { recursive: true, filter });
  }
  const wanted = path.join(artifacts, inputs.pattern ?? inputs.name ?? "");
  if (action.startsWith("actions/download-artifact@") && existsSync(wanted))
    cpSync(wanted, inputs.path, { recursive: true });
}

async function runStep(step, { cwd, temp, env }, result) {
  const at = (name) => path.join(temp, name);
  // The installation is real once, and later jobs share it.
  if (step.name === "Install ksy-gallery" && installed) {
    symlinkSync(installed, at("tool"));
    return appendFileSync(at("path"), `${at("tool/node_modules/.bin")}\n`);
  }
  if (step.name === "Install ksy-gallery") installed = at("tool");
  const linesOf = (name) => readFileSync(at(name), "utf8").split("\n").filter(Boolean);
  const files = {
    RUNNER_TEMP: temp,
    GITHUB_ENV: at("env"),
    GITHUB_PATH: at("path"),
    GITHUB_STEP_SUMMARY: at("summary"),
  };
  const exported = Object.fromEntries(linesOf("env").map((line) => line.split(/=(.*)/)));
  const PATH = [...linesOf("path"), env.PATH].join(path.delimiter);
  const { status, stdout, stderr } = await run("bash", ["-e", "-c", step.run], {
    cwd,
    env: { ...env, ...files, ...exported, PATH },
  });
  result.output[step.name] = stdout + stderr;
  if (status !== 0) result.failed.push(`${step.name}: ${stdout}${stderr}`);
}
