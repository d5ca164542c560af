import { writeFileSync } from "node:fs";
import path from "node:path";
import { limits } from "../../limits.js";
import type { Bundle, Toolchain } from "../toolchain.js";

const units = ({ sources }: Bundle) => sources.filter((file) => file.endsWith(".cpp"));

/** It includes its parsers, so that their templates and the standard headers are compiled only once. */
const READER = "ksy-reader.cpp";

/** C++ cannot be parsed without the runtime's declarations, so it has no syntax level. */
export const toolchain: Toolchain = {
  name: "g++",
  version: ["g++", "-dumpfullversion", "-dumpversion"],
  errorLine: /^\S+ (?:fatal )?error: .*|undefined reference .*/m,
  runtime: {
    hint: "add its source folder to CPATH",
    async find(shell, _bundle, target) {
      const compiler = ["g++", `-std=c++${target.compiler.cpp11 ? 11 : 98}`, "-fmax-errors=1"];
      const [header, object] = [path.join(shell.folder, "runtime.h"), path.join(shell.folder, "runtime.o")];
      const build = (...flags: string[]) =>
        shell.run({
          args: [...compiler, "-DKS_STR_ENCODING_ICONV", ...flags, "-c", "-o", object, "-xc++", "-"],
          input: "#include <kaitai/kaitaistream.cpp>\n",
        });
      const hasZlib = (await build("-DKS_ZLIB")).isOk;
      if (!hasZlib && !(await build()).isOk) return undefined;
      // The header declares `process_zlib` only with this, and a parser's check needs no more than that.
      compiler.push("-DKS_ZLIB");
      // Most of a parser's compile time would go to these headers.
      writeFileSync(header, "#include <kaitai/kaitaistruct.h>\n");
      await shell.run({ args: [...compiler, "-xc++-header", header, "-o", `${header}.gch`] });
      const quick = [...compiler, "-include", header];
      const libraries = [...(hasZlib ? ["-lz"] : []), ...(process.platform === "darwin" ? ["-liconv"] : [])];
      return {
        compile: { each: (bundle) => [{ args: [...quick, "-fsyntax-only", ...units(bundle)] }] },
        link: (bundle) => ({ args: [...quick, ...units(bundle), object, ...libraries, "-o", "example.exe"] }),
        example: ({ folder }) => ({ args: [path.join(folder, "example.exe")] }),
        reader: {
          file: READER,
          build: ({ sources }) => [
            {
              args: [...quick, "-fmax-errors=100", READER, object, ...libraries, "-o", "reader.exe"],
              seconds: limits.toolSeconds + 10 * sources.length,
            },
          ],
          run: ({ folder }) => ({ args: [path.join(folder, "reader.exe")] }),
        },
      };
    },
  },
};
