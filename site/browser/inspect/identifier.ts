import type { Match } from "../../../scripts/inspect/identify.js";
import { PROGRAM_FILE } from "../../../scripts/inspect/program.js";
import { count } from "../../../scripts/text.js";
import { element, fetchFile, required, urls } from "../dom.js";
import { Inspector } from "./inspector.js";
import type { SiteFormat } from "./worker.js";

const TRIAL_BADGES = {
  parses: ["good", "parses"],
  unfinished: ["good", "its start parses"],
  fails: ["error", "does not parse"],
} as const;

const programOf = (slug: string) => new URL(urls.inFormat(slug, PROGRAM_FILE), location.href).href;

function signatureText({ found, of }: Match["signature"]): string {
  if (found === 0) return "signature differs";
  return `${found < of ? `${found} of ` : ""}${count(of, "byte")} of signature`;
}

async function fetchFormats(): Promise<SiteFormat[]> {
  const { formats } = (await (await fetchFile(urls.catalogue)).json()) as {
    formats: Omit<SiteFormat, "program">[];
  };
  return formats.map(({ id, slug, title, extensions, signature }) => ({
    id,
    slug,
    title,
    extensions,
    signature,
    program: programOf(slug),
  }));
}

/** The “What is this file?” page: ranks the formats for a file, and opens it with the one chosen. */
export class Identifier {
  private readonly inspector: Inspector;
  private readonly results = required(".matches");
  /** Lists the formats that can be run. */
  private readonly chooser = required<HTMLSelectElement>("select", this.results);
  private formats: SiteFormat[] | undefined;
  private file: File | undefined;

  constructor(root: HTMLElement) {
    this.inspector = new Inspector(root);
    // Arrow keys change a closed list's value, so choosing alone must not take the focus away.
    required("[data-act=open-as]", this.results).addEventListener(
      "click",
      () => void this.openAs(this.chooser.value),
    );
  }

  identify(file: File): Promise<void> {
    this.results.hidden = true;
    return this.inspector.run(file, async (engine) => {
      const rank = async () => {
        this.formats ??= await fetchFormats();
        const runnable = new Set(Array.from(this.chooser.options, ({ value }) => value));
        const candidates = this.formats.filter(({ slug }) => runnable.has(slug));
        return engine.ask((remote) => remote.identify(file, candidates));
      };
      const matches = await this.inspector.status.during(`Identifying ${file.name}…`, rank());
      this.file = file;
      this.list(file, matches);
      if (matches[0]) await this.openAs(matches[0].format.slug);
      else engine.stop();
    });
  }

  private list(file: File, matches: Match<SiteFormat>[]): void {
    const verdict = matches[0]?.trial === "fails" ? "may be" : "looks like";
    this.results.hidden = false;
    required("h2", this.results).replaceChildren(
      element("bdi", {}, file.name),
      matches[0]
        ? ` ${verdict} ${matches[0].format.title}`
        : " has no signature or extension that is known here",
    );
    required("ol", this.results).replaceChildren(...matches.map((match) => this.drawMatch(match)));
  }

  private drawMatch({ format, signature, hasExtension, trial }: Match<SiteFormat>): HTMLElement {
    const badge = (tone: string, text: string) => element("span", { className: `badge ${tone}` }, text);
    const [tone, text] = TRIAL_BADGES[trial];
    const button = element(
      "button",
      { value: format.slug, onclick: () => this.openAs(format.slug) },
      element("bdi", {}, format.title),
      signature.of > 0
        ? badge(signature.found < signature.of ? "warning" : "", signatureText(signature))
        : "",
      hasExtension ? badge("", "extension") : "",
      badge(tone, text),
    );
    return element(
      "li",
      {},
      button,
      element("a", { href: urls.format(format.slug) }, element("code", {}, format.id)),
    );
  }

  private async openAs(slug: string): Promise<void> {
    if (!this.file) return;
    this.chooser.value = slug;
    for (const button of this.results.querySelectorAll<HTMLButtonElement>("li button"))
      button.ariaPressed = String(button.value === slug);
    await this.inspector.open(this.file, programOf(slug), (id) => {
      const named = this.formats?.filter((format) => format.id === id) ?? [];
      const found = named.find((format) => format.slug === slug) ?? named[0];
      return found && urls.format(found.slug);
    });
  }
}
