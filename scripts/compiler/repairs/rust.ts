import type { Scala } from "../scala.js";
import { mend, repaired } from "./session.js";

const INVERT = { kind: "operator", message: "Bitwise not is written `!`, as Rust has no `~`." };

export function mendRust(): void {
  mend<[Scala]>("translators.RustTranslator", "unaryOp", (_, original, operator) =>
    original(operator) === "~" ? repaired(INVERT, "!") : original(operator),
  );
}
