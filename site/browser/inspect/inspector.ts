import { required } from "../dom.js";
import type { PageOf } from "./details.js";
import { Engine, Stopped } from "./engine.js";
import { Status } from "./status.js";
import { Workspace } from "./workspace.js";

/** Opens files in an `<Inspector>`, one at a time, each in a worker of its own. */
export class Inspector {
  readonly status: Status;
  private readonly workspace: HTMLElement;
  private current = new AbortController();

  constructor(private readonly root: HTMLElement) {
    this.workspace = required(".inspector-workspace", root);
    const dismiss = (message: string) => {
      this.close(message);
      required("[data-act=choose]", root).focus();
    };
    this.status = new Status(root, () => dismiss("Cancelled."));
    required("[data-act=close]", root).addEventListener("click", () => dismiss(""));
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

  /** Reads a file with the script at `program`, and shows it. */
  open(file: File, program: string, pageOf: PageOf): Promise<void> {
    return this.run(file, async (engine, signal) => {
      const { root, status } = this;
      const address = new URL(program, location.href).href;
      const selection = await status.during(
        `Reading ${file.name}…`,
        engine.ask((remote) => remote.open(file, address)),
      );
      this.workspace.hidden = false;
      const onError = (error: unknown) => void (signal.aborted || this.report(file, error));
      new Workspace({ root, file, engine, status, pageOf, signal, onError }, selection);
      required(".inspector-tree", root).focus({ preventScroll: true });
      // Where formats were ranked, the verdict above the tree matters more than the tree's end.
      const ranking = root.querySelector(".matches");
      (ranking ?? this.workspace).scrollIntoView({ block: ranking ? "start" : "nearest" });
    });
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
