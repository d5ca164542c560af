/** Why a value could not be read. */
export type FailureKind =
  | "end-of-stream"
  | "validation"
  /** The bytes are not what a `process` or an encoding takes, or they make an expression meaningless. */
  | "data"
  /** An opaque type, a custom process or an unknown encoding. */
  | "unsupported"
  | "limit";

/** A value that could not be read. */
export interface Failure {
  kind: FailureKind;
  /** From the top of the file: `chunks[2].body.width`. Empty for the top-level type itself. */
  field: string;
  /** Where the value starts. For a computed one, where the structure that holds it starts. */
  offset: number;
  /** Set where `offset` counts in processed data instead of the file: `the zlib data at offset 12`. */
  within?: string;
  reason: string;
}

/** What the engine's own runtime throws. */
export class ReadError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}

/** A step of a path: a field's id or an item's index. */
export type Step = string | number;

/** `chunks[2].body` */
export const pathText = (steps: readonly Step[]): string =>
  steps.map((step, i) => (typeof step === "number" ? `[${step}]` : i === 0 ? step : `.${step}`)).join("");

/** `offset 20 (0x14)` */
export const offsetText = ({ offset, within }: Pick<Failure, "offset" | "within">): string =>
  `offset ${offset} (0x${offset.toString(16)})${within === undefined ? "" : ` of ${within}`}`;

const MAX_FIELD_LENGTH = 200;

/** A failure as one line. It holds text from the spec and the file, so escape it for where it goes. */
export function describeFailure(failure: Failure): string {
  const { field, reason } = failure;
  const half = MAX_FIELD_LENGTH / 2;
  const name = field.length > MAX_FIELD_LENGTH ? `${field.slice(0, half)}…${field.slice(-half)}` : field;
  return `${name === "" ? "the top level" : `\`${name}\``} at ${offsetText(failure)}: ${reason}`;
}
