import { lowerCamel, upperCamel } from "../targets/naming.js";
import { override } from "./override.js";
import { get } from "./scala.js";

const ID = /^[a-z][a-z0-9_]*(?:!KSY[A-Z])*$/;

let isDone = false;

/** Replaces the compiler's hottest functions by ones that give the same results. */
export function speedUp(): void {
  if (isDone) return;
  isDone = true;
  // These compile a regular expression at every call.
  override<[string], string>("Utils$", "upperCamelCase", (_, original, id) =>
    ID.test(id) ? upperCamel(id) : original(id),
  );
  override<[string], string>("Utils$", "lowerCamelCase", (_, original, id) =>
    ID.test(id) ? lowerCamel(id) : original(id),
  );
  override<[string], void>("format.Identifier$", "checkIdentifier", (_, original, id) =>
    ID.test(id) ? undefined : original(id),
  );
}
