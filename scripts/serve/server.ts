import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import send from "send";
import { readMarker } from "../build/output/marker.js";
import { codeOf, UsageError } from "../errors.js";
import { isInside, realPath } from "../paths.js";
import { kindOf } from "../spec/discover.js";

const DEFAULT_PORT = 4747;
const LOOPBACK = "127.0.0.1";

/** Any other name that leads here is another site's, which must not read this one. */
const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i;

/** Answers a request for `name`, which is relative to the base, and says whether it did. */
export type Handler = (name: string, response: ServerResponse) => boolean;

/** Serves the site in `folder` on loopback, under its base. Without a port, a free one stands in for the usual one. */
export async function serveSite(folder: string, port: number | undefined, extra?: Handler) {
  const baseOf = () => readMarker(folder)?.base ?? "/";
  const server = createServer((request, response) => {
    respond(request, response, realPath(folder), baseOf(), extra).catch(() => response.destroy());
  });
  if (!(await listen(server, port ?? DEFAULT_PORT))) {
    if (port !== undefined) throw new UsageError(`port ${port} is in use; choose another with --port`);
    await listen(server, 0);
  }
  return { server, address: () => `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${baseOf()}` };
}

async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return true;
  } catch (error) {
    if (codeOf(error) === "EADDRINUSE") return false;
    throw error;
  }
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  root: string,
  base: string,
  extra?: Handler,
) {
  const end = (status: number, headers = {}, body: string | Buffer = "") =>
    void response.writeHead(status, headers).end(body);
  if (!LOCAL_HOST.test(request.headers.host ?? ""))
    return end(403, {}, "This site is served to localhost only.\n");
  if (request.method !== "GET" && request.method !== "HEAD") return end(405, { Allow: "GET, HEAD" });
  response.setHeader("Cache-Control", "no-store").setHeader("X-Content-Type-Options", "nosniff");

  const { pathname, search } = new URL(`http://localhost${request.url?.startsWith("/") ? request.url : "/"}`);
  if (pathname !== base && (pathname === "/" || `${pathname}/` === base)) return end(302, { Location: base });
  const name = pathname.startsWith(base) ? decodedName(pathname.slice(base.length)) : undefined;
  if (name !== undefined && extra?.(name, response)) return;

  // Like GitHub Pages: a folder has its index, and a page answers without its extension.
  const isFolder = pathname.endsWith("/");
  const candidates = name === undefined ? [] : isFolder ? [`${name}index.html`] : [name, `${name}.html`];
  const found = candidates.find((each) => fileIn(root, each));
  if (found !== undefined) {
    if (/^[^/]+\/src\/|\.ksy$/.test(found)) response.setHeader("Content-Type", "text/plain; charset=utf-8");
    return void send(request, encodeURIComponent(found), {
      root,
      cacheControl: false,
      etag: false,
      lastModified: false,
    }).pipe(response);
  }
  if (name && !isFolder && fileIn(root, `${name}/index.html`))
    return end(301, { Location: `${pathname}/${search}` });
  const page = fileIn(root, "404.html") ? await readFile(path.join(root, "404.html")) : "Not found.\n";
  end(404, { "Content-Type": "text/html; charset=utf-8" }, page);
}

function decodedName(encoded: string): string | undefined {
  try {
    const name = decodeURIComponent(encoded);
    return /^\/|[\\\0]/.test(name) || isHidden(name) ? undefined : name;
  } catch {
    return undefined;
  }
}

/** `..`, `.git` and the like. */
const isHidden = (name: string) => /(^|[/\\])\./.test(name);

/** Whether `name` is a file of the site, once symlinks are followed. */
function fileIn(root: string, name: string): boolean {
  const file = path.join(root, name);
  return (
    kindOf(file) === "file" &&
    isInside(realPath(file), root) &&
    !isHidden(path.relative(root, realPath(file)))
  );
}
