import { build, createServer, preview } from "vite";
import { newPage } from "./browser.js";

/** Serves a project with Vite, built or in development, and gives the `result` that its page sets. */
export async function resultInBrowser(root, mode = "build") {
  const config = { root, logLevel: "silent", server: { port: 0 }, preview: { port: 0 } };
  if (mode === "build") await build(config);
  const server = mode === "build" ? await preview(config) : await (await createServer(config)).listen();
  try {
    const page = await newPage();
    await page.goto(server.resolvedUrls.local[0]);
    return (await page.evaluate("window.result")) ?? page.faults;
  } finally {
    await server.close();
  }
}

export const INDEX_HTML = '<link rel="icon" href="data:,"><script type="module" src="./main.js"></script>';
