import { call, get, set, type Scala } from "../bridge/scala.js";
import { repaired, type Note } from "./session.js";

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

const CONTENT = "java$lang$StringBuilder$$content";

/** Runs `work`, and holds back the lines that it writes. They are given as `emit` takes them. */
export function captured<T>(compiler: Scala, work: () => T): { result: T; lines: string[] } {
  const out = get(compiler, "out");
  const buffer = get(get(out, "sb"), "underlying");
  const [before, margin] = [get<string>(buffer, CONTENT), call<string>(out, "indentNow")];
  set(buffer, CONTENT, "");
  const result = work();
  const lines = get<string>(buffer, CONTENT).split("\n").slice(0, -1);
  set(buffer, CONTENT, before);
  return { result, lines: lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)) };
}

/** Has the compiler write through `write`, and passes that code through `change`. A change is a repair. */
export function edited(
  compiler: Scala,
  note: Note,
  write: () => void,
  change: (code: string) => string,
  writer = "out",
): undefined {
  const out = get(compiler, writer);
  const buffer = get(get(out, "sb"), "underlying");
  const [before, indent] = [get<string>(buffer, CONTENT), call<string>(out, "indentNow")];
  set(buffer, CONTENT, "");
  write();
  const official = get<string>(buffer, CONTENT);
  // A label such as `private:` stands further out.
  const margin = (official.match(/^[ \t]*(?=\S)/gm) ?? []).reduce(
    (a, b) => (b.length < a.length ? b : a),
    indent,
  );
  const code = official.slice(0, -1).replace(new RegExp(`^${margin}`, "gm"), "");
  const changed = change(code);
  set(
    buffer,
    CONTENT,
    before + (changed === code ? official : repaired(note, `${changed.replace(/^(?=.)/gm, margin)}\n`)),
  );
}
