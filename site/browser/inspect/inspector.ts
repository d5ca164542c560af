import { required } from "../dom.js";
import type { PageOf } from "./details.js";
import { Engine, Stopped } from "./engine.js";
import { keepAcrossRebuilds, type Kept } from "./keep-open.js";
import { Status } from "./status.js";
import { Workspace } from "./workspace.js";

/** Opens files in an `<Inspector>`, one at a time, each in a worker of its own. */
export class Inspector {
  readonly status: Status;
  private readonly workspace: HTMLElement;
  private current = new AbortController();
  /** The last file that was to be opened; `workspace` is set once it shows. */
  private last:
    { file: File; program: string | undefined; pageOf: PageOf; workspace?: Workspace } | undefined;

  constructor(private readonly root: HTMLElement) {
    this.workspace = required(".inspector-workspace", root);
    const dismiss = (message: string) => {
      this.last = undefined;
      this.close(message);
      required("[data-act=choose]", root).focus();
    };
    this.status = new Status(root, () => dismiss("Cancelled."));
    required("[data-act=close]", root).addEventListener("click", () => dismiss(""));
    root.querySelector(".inspector-params")?.addEventListener("change", async () => {
      const { last } = this;
      if (last)
        await this.open(
          last.file,
          last.program,
          last.pageOf,
          (await this.kept()?.catch(() => undefined))?.place,
        );
    });
    keepAcrossRebuilds(root, () => this.kept());
  }

  /** Runs some work with a fresh worker, in place of whatever ran before. Trouble goes to the status line. */
  async run(
    file: { name: string },
    work: (engine: Engine, signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    this.close("");
    const { signal } = this.current;
    const engine = new Engine();
    signal.addEventListener("abort", () => engine.stop());
    await work(engine, signal).catch((error: unknown) => signal.aborted || this.report(file, error));
  }

  /** Reads a file with the script at `program`, or as plain bytes, and shows it: at `place`, if it was open before. */
  open(file: File, program: string | undefined, pageOf: PageOf, place?: Kept["place"]): Promise<void> {
    const last: typeof this.last = (this.last = {
      file,
      program: program && new URL(program, location.href).href,
      pageOf,
    });
    return this.run(file, async (engine, signal) => {
      const { root, status } = this;
      const { selection, failure } = await status.during(
        `Reading ${file.name}…`,
        engine.ask((remote) => remote.open(file, last.program, this.params, place?.view.tree)),
      );
      this.workspace.hidden = false;
      this.workspace.classList.toggle("bytes-only", program === undefined);
      if (program === undefined) required<HTMLSelectElement>(".inspector-find select", root).value = "text";
      const onError = (error: unknown) => void (signal.aborted || this.report(file, error));
      last.workspace = new Workspace(
        { root, file, engine, status, pageOf, signal, onError },
        selection,
        failure,
      );
      signal.addEventListener("abort", () => delete last.workspace);
      if (place) {
        last.workspace.restore(place.view);
        return scrollBy(0, this.workspace.getBoundingClientRect().top - place.top);
      }
      required(program ? ".inspector-tree" : ".inspector-hex", root).focus({ preventScroll: true });
      // Where formats were ranked, the verdict above the tree matters more than the tree's end.
      const ranking = root.querySelector(".matches");
      (ranking ?? this.workspace).scrollIntoView({ block: ranking ? "start" : "nearest" });
    });
  }

  get params(): Kept["params"] {
    return Array.from(this.paramFields, ({ name, value }) => [name, value]);
  }

  set params(typed: Kept["params"]) {
    for (const field of this.paramFields) field.value = new Map(typed).get(field.name) ?? field.value;
  }

  private get paramFields() {
    return this.root.querySelectorAll<HTMLInputElement>(".inspector-params [name]");
  }

  private kept(): Promise<Kept> | undefined {
    const { last, params } = this;
    const { top } = this.workspace.getBoundingClientRect();
    return last?.workspace
      ?.view()
      .then((view) => ({ file: last.file, program: last.program, params, place: { view, top } }));
  }

  private report(file: { name: string }, error: unknown): void {
    if (error instanceof Stopped) this.close(error.message);
    else this.status.fail(`${file.name} could not be read`, error);
  }

  private close(message: string): void {
    this.current.abort();
    this.current = new AbortController();
    this.workspace.hidden = true;
    this.status.say(message);
  }
}
