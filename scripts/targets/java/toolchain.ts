import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { driver, searchPath, type Checker, type Toolchain } from "../toolchain.js";

const JAR = "kaitai-struct-runtime-0.11.jar";
/** No parser's class has an underscore inside its name. */
const READER = "Ksy_Reader.java";

/** Every run is too short for the optimising compiler to pay off. */
const JVM = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

const javac = (mode: string): Checker => ({
  batch: (files) => ({ args: [...JVM, "-Xss16m", driver("java/Javac.java"), mode, ...files] }),
});

export const toolchain: Toolchain = {
  name: "javac",
  version: ["javac", "-version"],
  syntax: javac("--parse"),
  errorLine: /(?<=^Exception in thread "main" ).*/m,
  allowances: { integers: "bits" },
  runtime: {
    hint: `mvn dependency:get -Dartifact=io.kaitai:kaitai-struct-runtime:0.11, or add ${JAR} to CLASSPATH`,
    async find() {
      const fromMaven = path.join(homedir(), ".m2/repository/io/kaitai/kaitai-struct-runtime/0.11", JAR);
      const listed = searchPath("CLASSPATH").map((entry) => entry.replace(/\*$/, JAR));
      const jar = [...listed, fromMaven].find((file) => path.basename(file) === JAR && existsSync(file));
      if (!jar) return undefined;
      const run = (file: string) => ({
        args: [...JVM, "-Xmx1g", "-cp", ["classes", jar].join(path.delimiter), path.parse(file).name],
      });
      const compiler = [
        "javac",
        ...JVM.slice(1).map((flag) => `-J${flag}`),
        "-J-Xss16m",
        "-proc:none",
        "-g:none",
      ];
      return {
        compile: javac(jar),
        example: ({ example }) => run(example),
        reader: {
          file: READER,
          build: ({ sources }) => [
            { args: [...compiler, "-encoding", "UTF-8", "-cp", jar, "-d", "classes", ...sources] },
          ],
          run: () => run(READER),
        },
      };
    },
  },
};
