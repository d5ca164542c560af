// The official JVM compiler, which the cold build is measured against.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { measure } from "./measure.js";

const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>bench</groupId><artifactId>peer</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>io.kaitai</groupId><artifactId>kaitai-struct-compiler_2.13</artifactId><version>0.11</version>
  </dependency></dependencies>
</project>`;

/** Together they write the sources of every official target. */
const RUNS = [
  ["-t", "all"],
  ["-t", "java", "-t", "python", "-w"],
];

/** Has Maven fetch the compiler. Gives its class path, or undefined where there is no Maven. */
function fetchCompiler(folder) {
  writeFileSync(path.join(folder, "pom.xml"), POM);
  const args = ["-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=classpath"];
  const { error, status, stdout } = spawnSync("mvn", args, { cwd: folder, encoding: "utf8" });
  if (error?.code === "ENOENT") return undefined;
  if (status !== 0) throw new Error(`Maven could not fetch the JVM compiler:\n${error ?? stdout}`);
  return readFileSync(path.join(folder, "classpath"), "utf8").trim();
}

/** Times the compiler on all specs of a folder, and counts the files that it writes. Undefined without Maven. */
export async function measurePeer(specFolder, folder) {
  mkdirSync(folder, { recursive: true });
  const classPath = fetchCompiler(folder);
  if (classPath === undefined) return undefined;
  const specs = globSync("**/*.ksy", { cwd: specFolder, absolute: true }).sort();
  const total = { seconds: 0, cpu: 0, files: 0 };
  for (const [index, targets] of RUNS.entries()) {
    const out = path.join(folder, `out-${index}`);
    const args = ["-cp", classPath, "io.kaitai.struct.JavaMain", ...targets, "-I", specFolder, "-d", out];
    // It ends with 2 where it cannot generate some format in some language, and writes all the rest.
    const { seconds, cpu, stderr } = await measure("java", [...args, ...specs], folder, [0, 2]);
    const files = globSync("**", { cwd: out }).length;
    if (files < specs.length) throw new Error(`the JVM compiler wrote only ${files} files:\n${stderr}`);
    total.seconds += seconds;
    total.cpu += cpu;
    total.files += files;
  }
  return total;
}
