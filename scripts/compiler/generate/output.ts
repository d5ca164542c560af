import { call, get, type Scala } from "../bridge/scala.js";

/** Writes lines where a compiler is writing, at its indentation. C++ has the writers `outSrc` and `outHdr`. */
export function emit(compiler: Scala, lines: string, writer = "out"): void {
  for (const line of lines.split("\n")) call(get(compiler, writer), "puts__T__V", line);
}

/** Runs `work` one level further in. */
export function indented(compiler: Scala, work: () => void, writer = "out"): void {
  call(get(compiler, writer), "inc");
  work();
  call(get(compiler, writer), "dec");
}
