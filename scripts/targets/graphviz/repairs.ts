import type { Scala } from "../../compiler/bridge/scala.js";
import { patch, type Repairs } from "../../compiler/generate/session.js";
import { withEncoding } from "../../compiler/generate/text.js";

export const repairs: Repairs = {
  install() {
    patch<[Scala, Scala]>("GraphvizClassCompiler$", "dataTypeName", (_, original, type, valid) =>
      // XML has no way to write most control characters.
      withEncoding(
        type,
        /[<>&]|[^\t\n\r -\uFFFD]/g,
        (code) => `&#${/[<>&]/.test(String.fromCharCode(code)) ? code : 0xfffd};`,
        () => original(type, valid),
      ),
    );
  },
};
