import { messageOf } from "../../../scripts/errors.js";
import { required } from "../dom.js";

/** Quicker work shows nothing, so that the page does not flicker. */
const PATIENCE_MS = 250;

/** The line that says what the inspector is busy with, or why it stopped. */
export class Status {
  private readonly text: HTMLElement;
  private readonly cancel: HTMLElement;
  private turn = 0;

  constructor(root: HTMLElement, onCancel: () => void) {
    this.text = required(".inspector-status [role=status]", root);
    this.cancel = required("[data-act=cancel]", root);
    this.cancel.addEventListener("click", onCancel);
  }

  say(message: string, isBusy = false): void {
    this.turn++;
    this.text.textContent = message;
    this.cancel.hidden = !isBusy;
  }

  /** Shows a message and the Cancel button while slow work runs. */
  async during<Result>(message: string, work: Promise<Result>): Promise<Result> {
    let shown = -1;
    const timer = setTimeout(() => {
      this.say(message, true);
      shown = this.turn;
    }, PATIENCE_MS);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
      if (shown === this.turn) this.say("");
    }
  }

  fail(what: string, error: unknown): void {
    this.say(`${what}: ${messageOf(error).replaceAll("`", "")}`);
  }
}
