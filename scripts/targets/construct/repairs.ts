import { get, type Scala } from "../../compiler/bridge/scala.js";
import { patch, repaired, rewrite, type Repairs } from "../../compiler/generate/session.js";
import { withEncoding } from "../../compiler/generate/text.js";
import { COMPILER, repairExpressions } from "./expressions.js";
import { obstacles } from "./obstacles.js";

const TERMINATOR = {
  kind: "code",
  message: "A terminator may be missing where the field has a `size`, or `eos-error: false`.",
};

function install(): void {
  repairExpressions();
  patch<[Scala]>(COMPILER, "typeToStr", (_, original, type) =>
    withEncoding(
      type,
      /['\\\r\n\0]/g,
      (code) => `\\x${code.toString(16).padStart(2, "0")}`,
      () => original(type),
    ),
  );
  patch<[Scala, string]>(COMPILER, "attrBytesLimitType", (_, original, type, inner) =>
    rewrite(
      TERMINATOR,
      original(type, inner),
      /, include=(?:True|False)(?=\)(?:, pad=b'\\x..'\))?\)$)/,
      (include) => `${include}, require=False`,
    ),
  );
  patch<[Scala, string]>(COMPILER, "attrBytesTerminatedType", (_, original, type, inner) => {
    const code = original(type, inner);
    return get<boolean>(type, "eosError")
      ? code
      : repaired(TERMINATOR, `${code.slice(0, -1)}, require=False)`);
  });
}

export const repairs: Repairs = { install, obstacles };
