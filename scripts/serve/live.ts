import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";
import type { Handler } from "./server.js";

/** What pages are told. The version changes with the site. */
interface State {
  version: string;
  base: string;
  failure?: string;
}

/** Runs in the browser, from its text: it can use nothing outside itself. */
function followSite(loadedBase: string): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  let loadedVersion = navigation?.serverTiming.find(({ name }) => name === "site")?.description;
  const banner = document.createElement("pre");
  banner.setAttribute("role", "alert");
  banner.style.cssText =
    "position:fixed;inset:auto 0 0;z-index:1000;margin:0;padding:1rem;white-space:pre-wrap;background:#8b1a1a;color:#fff";
  // The chosen variants of a layout last through a reload.
  const radios = () => [...document.querySelectorAll<HTMLInputElement>(".choices input")];
  const keyOf = ({ name, value }: HTMLInputElement) => `${location.pathname} ${name} ${value}`;
  const chosen = JSON.parse(sessionStorage.getItem("ksy-gallery:variants") ?? "[]") as string[];
  for (const radio of radios()) radio.checked ||= chosen.includes(keyOf(radio));
  document.addEventListener("change", () => {
    const changed = radios().filter(({ checked, defaultChecked }) => checked && !defaultChecked);
    sessionStorage.setItem("ksy-gallery:variants", JSON.stringify(changed.map(keyOf)));
  });
  let events: EventSource | undefined;
  // A browser allows six connections to a server, so a hidden tab gives its own back.
  const connect = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(`${loadedBase}-/live`);
    events.onmessage = ({ data }) => {
      const { version, base, failure } = JSON.parse(data) as State;
      const isChanged = version !== (loadedVersion ?? version);
      loadedVersion = version;
      // An inspector with an open file cancels this, and reloads the page itself once it has kept the file.
      const reloads =
        isChanged && document.dispatchEvent(new Event("ksy-gallery:rebuilt", { cancelable: true }));
      // A second reload would cancel the first; the new page asks for the state itself.
      if (base !== loadedBase || reloads) events?.close();
      if (base !== loadedBase) location.assign(base + location.pathname.slice(loadedBase.length));
      else if (reloads) location.reload();
      banner.textContent = `The site could not be built: ${failure}`;
      if (failure === undefined) banner.remove();
      else document.body.append(banner);
    };
  };
  document.addEventListener("visibilitychange", connect);
  connect();
}

/** Tells open pages when the site has changed, or why it could not be built. */
export class LiveChannel {
  private state: State = { version: randomUUID(), base: "/" };
  private readonly listeners = new Set<ServerResponse>();

  readonly handle: Handler = (name, response) => {
    // The one header that a page can read of its own response: the site may change before its script loads.
    response.setHeader("Server-Timing", `site;desc=${this.state.version}`);
    if (name === "-/live.js") {
      response.writeHead(200, { "Content-Type": "text/javascript; charset=utf-8" });
      response.end(`(${followSite})(${JSON.stringify(this.state.base)});\n`);
    } else if (name === "-/live") {
      this.listeners.add(response.on("close", () => this.listeners.delete(response)));
      this.tell(response.writeHead(200, { "Content-Type": "text/event-stream" }));
    } else return false;
    return true;
  };

  built(base: string, isChanged: boolean): void {
    this.set({ version: isChanged ? randomUUID() : this.state.version, base });
  }

  failed(failure: string): void {
    this.set({ ...this.state, failure });
  }

  private set(state: State): void {
    this.state = state;
    for (const listener of this.listeners) this.tell(listener);
  }

  private tell(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.state)}\n\n`);
  }
}
