import { UsageError } from "../../errors.js";
import { ParamError, parseParams } from "../params.js";
import type { ParamInput } from "../../model/inspection.js";

/** Checks `--param` against one spec, and gives its arguments. `isAlone` where no other spec may be meant. */
export function argumentsFor(
  inputs: ParamInput[],
  given: ReadonlyMap<string, string>,
  isAlone: boolean,
): unknown[] {
  const ids = inputs.map(({ id }) => id);
  const unknown = isAlone ? [...given.keys()].find((name) => !ids.includes(name)) : undefined;
  if (unknown !== undefined) {
    const known = ids.length > 0 ? `it has ${ids.map((id) => `\`${id}\``).join(", ")}` : "it has none";
    throw new UsageError(`--param: the spec has no top-level param \`${unknown}\`; ${known}`);
  }
  try {
    return parseParams(
      inputs.filter(({ id }) => given.has(id)),
      given,
    );
  } catch (error) {
    throw error instanceof ParamError ? new UsageError(`--param: ${error.message}`) : error;
  }
}
