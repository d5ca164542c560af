import { singleton, toArray, unwrap, type Scala } from "../bridge/scala.js";
import { patch, repaired } from "./session.js";

const PADDING = {
  kind: "padding",
  message: "Padding is not stripped where that would take a part of the terminator with it.",
};

/** Stripping first takes an included terminator, or a byte of the last character, with it. Python's code knows. */
export function repairPadding(compiler: string, hook = patch): void {
  hook<[string, Scala, Scala, boolean]>(
    compiler,
    "bytesPadTermExpr",
    (_, original, bytes, pad, terminator, include) => {
      const unit = unwrap(terminator);
      const ending = unit ? toArray<number>(unit).map((byte) => byte & 0xff) : [];
      const isWrong = unit && ending.at(-1) === unwrap<number>(pad) && (include || ending.length > 1);
      return original(bytes, isWrong ? repaired(PADDING, singleton("$s_None")) : pad, terminator, include);
    },
  );
}
