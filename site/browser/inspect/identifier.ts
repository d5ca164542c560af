import { describeFailure } from "../../../scripts/inspect/failure.js";
import type { Match } from "../../../scripts/inspect/identify.js";
import { PROGRAM_FILE } from "../../../scripts/inspect/program.js";
import { count } from "../../../scripts/text.js";
import { element, fetchFile, required, urls } from "../dom.js";
import { withCodeElements } from "./details.js";
import { Inspector } from "./inspector.js";
import type { Kept } from "./keep-open.js";
import type { SiteFormat } from "./worker.js";

const TRIAL_BADGES = {
  parses: ["good", "parses"],
  partly: ["warning", "parses, but an instance fails"],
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
  return formats.map(({ id, slug, title, extensions, signature, marks }) => ({
    id,
    slug,
    title,
    extensions,
    signature,
    marks,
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

  /** `kept` is how the file was open before a reload. */
  identify(file: File, kept?: Kept): Promise<void> {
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
      const earlier = this.formats?.find(({ program }) => program === kept?.program);
      await this.openAs((earlier ?? matches[0]?.format)?.slug, kept?.place);
    });
  }

  private list(file: File, matches: Match<SiteFormat>[]): void {
    const verdict = matches[0]?.trial === "fails" ? "may be" : "looks like";
    this.results.hidden = false;
    required("h2", this.results).replaceChildren(
      element("bdi", {}, file.name),
      matches[0]
        ? ` ${verdict} ${matches[0].format.title}`
        : " has no signature or extension that is known here, so only its bytes show",
    );
    required("ol", this.results).replaceChildren(...matches.map((match) => this.drawMatch(match)));
  }

  private drawMatch({
    format,
    signature,
    marks,
    hasExtension,
    trial,
    failure,
  }: Match<SiteFormat>): HTMLElement {
    const badge = (tone: string, text: string) => element("span", { className: `badge ${tone}` }, text);
    const [tone, text] = TRIAL_BADGES[trial];
    const button = element(
      "button",
      { value: format.slug, onclick: () => this.openAs(format.slug) },
      element("bdi", {}, format.title),
      signature.of > 0
        ? badge(signature.found < signature.of ? "warning" : "", signatureText(signature))
        : "",
      marks > 0 ? badge("", count(marks, "known constant")) : "",
      hasExtension ? badge("", "extension") : "",
      badge(tone, text),
      failure ? element("small", {}, ...withCodeElements(describeFailure(failure))) : "",
    );
    return element(
      "li",
      {},
      button,
      element("a", { href: urls.format(format.slug) }, element("code", {}, format.id)),
    );
  }

  private async openAs(slug: string | undefined, place?: Kept["place"]): Promise<void> {
    if (!this.file) return;
    if (slug !== undefined) this.chooser.value = slug;
    for (const button of this.results.querySelectorAll<HTMLButtonElement>("li button"))
      button.ariaPressed = String(button.value === slug);
    const pageOf = (id: string) => {
      const named = this.formats?.filter((format) => format.id === id) ?? [];
      const found = named.find((format) => format.slug === slug) ?? named[0];
      return found && urls.format(found.slug);
    };
    await this.inspector.open(this.file, slug && programOf(slug), pageOf, place);
  }
}
