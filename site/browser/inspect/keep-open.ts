// Under `dev` a save reloads the page. The open file crosses that reload in the browser's own storage.
import { isError, type Problem } from "../../../scripts/model/problem.js";
import { element, required } from "../dom.js";
import { withCodeElements } from "./details.js";
import { KEPT_KEY } from "./file-input.js";
import type { View } from "./workspace.js";

export interface Kept {
  file: File;
  program: string | undefined;
  params: [id: string, text: string][];
  /** `top` is where the inspector was on the screen. */
  place: { view: View; top: number };
}

type Note = Omit<Kept, "file"> & { name: string; address: string };

const files = () => caches.open("ksy-gallery");

/** Takes over the reload while a file is open. While the spec has an error, the last good tree stays. */
export function keepAcrossRebuilds(root: HTMLElement, current: () => Promise<Kept> | undefined): void {
  const stale = required(".inspector-stale", root);
  let queue = Promise.resolve();
  const follow = async (kept: Kept) => {
    const errors = await errorsOf(kept.program);
    if (errors.length === 0) return save(kept).finally(() => location.reload());
    stale.hidden = false;
    required("ul", stale).replaceChildren(...errors.map(drawError));
  };
  document.addEventListener("ksy-gallery:rebuilt", (event) => {
    const kept = current();
    if (!kept) return;
    event.preventDefault();
    queue = queue.then(async () => follow(await kept)).catch(() => location.reload());
  });
  // The rest of the page is out of date too.
  required("[data-act=close]", root).addEventListener("click", () => stale.hidden || location.reload());
}

async function errorsOf(program: string | undefined): Promise<Problem[]> {
  const response = program === undefined ? undefined : await fetch(new URL("format.json", program));
  return response?.ok ? ((await response.json()) as { problems: Problem[] }).problems.filter(isError) : [];
}

const drawError = ({ file, line, column, message, hint }: Problem) =>
  element(
    "li",
    {},
    element("code", {}, `${file}:${line}:${column}`),
    ...withCodeElements(` ${message}. ${hint ?? ""}`),
  );

async function save({ file, ...rest }: Kept): Promise<void> {
  const address = `/kept/${crypto.randomUUID()}`;
  await (await files()).put(address, new Response(file));
  sessionStorage.setItem(KEPT_KEY, JSON.stringify({ ...rest, name: file.name, address } satisfies Note));
  history.scrollRestoration = "manual";
}

/** Opens again what was open before the reload. It is forgotten only then, as another reload may come first. */
export async function resume(open: (kept: Kept) => Promise<void>): Promise<void> {
  const text = sessionStorage.getItem(KEPT_KEY);
  const { name, address, ...rest } = JSON.parse(text ?? "") as Note;
  const data = await (await (await files()).match(address))?.blob();
  if (data) await open({ ...rest, file: new File([await data.arrayBuffer()], name) });
  if (sessionStorage.getItem(KEPT_KEY) === text) sessionStorage.removeItem(KEPT_KEY);
  history.scrollRestoration = "auto";
  await (await files()).delete(address);
}
