import { driver, type Toolchain } from "../toolchain.js";

/** Python, with the runtime that `probe` imports. */
export function pythonWith(hint: string, probe: string): Toolchain {
  return {
    name: "Python",
    version: ["python3", "--version"],
    syntax: { batch: (files) => ({ args: ["python3", driver("python/syntax.py"), ...files] }) },
    // What a traceback does not indent is its message.
    errorLine: /^(?!Traceback)[\w.]+(?:Error|Exception)\b.*/m,
    runtime: {
      hint,
      async find(shell) {
        // `python3` may be a version manager's script, which starts far more slowly than Python itself.
        const found = await shell.run({
          args: ["python3", "-c", `${probe}; import sys; print(sys.executable)`],
        });
        if (!found.isOk) return undefined;
        const run = (file: string) => ({ args: [found.stdout.trim(), "-B", "-Xutf8", file] });
        const reader = { file: "ksy-reader.py", run: () => run("ksy-reader.py") };
        return { example: ({ example }) => run(example), reader };
      },
    },
  };
}

export const toolchain = pythonWith(
  "pip install kaitaistruct==0.11",
  "import kaitaistruct; assert kaitaistruct.API_VERSION >= (0, 11)",
);
