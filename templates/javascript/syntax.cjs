// Prints the first syntax error of each file named, without running any.
const { readFileSync } = require("node:fs");
const { compileFunction } = require("node:vm");

for (const filename of process.argv.slice(2)) {
  try {
    compileFunction(readFileSync(filename, "utf8"), [], { filename });
  } catch (error) {
    console.log(`${filename}:${/:(\d+)\n/.exec(error.stack)?.[1] ?? 1}: ${error.message}`);
  }
}
