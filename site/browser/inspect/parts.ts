import type { PageOf } from "./details.js";
import type { Engine } from "./engine.js";
import type { Status } from "./status.js";

/** What the pieces of an open file's view share. */
export interface WorkspaceParts {
  root: HTMLElement;
  file: File;
  engine: Engine;
  status: Status;
  pageOf: PageOf;
  /** Ends with the file, and takes every listener with it. */
  signal: AbortSignal;
  onError(error: unknown): void;
}
