import path from "node:path";
import type { Toolchain } from "../toolchain.js";

const RUNTIME = "github.com/kaitai-io/kaitai_struct_go_runtime";

/** Modules come from the local cache alone. Without the scratch folder's path, builds are cached across runs. */
const env = {
  GOFLAGS: "-mod=mod -trimpath -buildvcs=false",
  GOPROXY: "off",
  GOSUMDB: "off",
  GOWORK: "off",
  CGO_ENABLED: "0",
};

/** Optimising takes most of the compiler's time, and finds no errors. */
const QUICKLY = "-gcflags=example/...=-N -l -dwarf=false";

export const toolchain: Toolchain = {
  name: "Go",
  version: ["go", "version"],
  syntax: { batch: (files) => ({ args: ["gofmt", "-l", ...files] }) },
  errorLine: /^\S+\.go:\d.*|^panic: .*|(?<=^\d{4}\/\d\d\/\d\d [\d:]{8} ).*/m,
  allowances: { hasNoAbsent: true },
  runtime: {
    hint: `go mod download ${RUNTIME}@v0.11.0 golang.org/x/text@v0.28.0`,
    async find(shell, { folder }) {
      const found = await shell.run({ args: ["go", "build", `${RUNTIME}/kaitai`], cwd: folder, env });
      if (!found.isOk) return undefined;
      return {
        // This compiles the example and the parser as `go build` does, but links nothing.
        compile: { each: () => [{ args: ["go", "list", "-export", QUICKLY, "."], env }] },
        link: () => ({ args: ["go", "build", QUICKLY, "-ldflags=-s -w", "-o", "example.exe", "."], env }),
        example: (bundle) => ({ args: [path.join(bundle.folder, "example.exe")] }),
        reader: {
          file: "reader.go",
          build: () => [
            { args: ["go", "build", `${QUICKLY} -e`, "-ldflags=-s -w", "-o", "reader.exe", "."], env },
          ],
          run: ({ folder }) => ({ args: [path.join(folder, "reader.exe")] }),
        },
      };
    },
  },
};
