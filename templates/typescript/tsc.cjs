// Checks the files of many bundles in one run of TypeScript, with the options of a bundle's tsconfig.json.
const path = require("node:path");

const [compiler, mode, ...files] = process.argv.slice(2);
const ts = require(compiler);
if (mode === "--version") return console.log(ts.version);

const { options } = ts.convertCompilerOptionsFromJson(require("./tsconfig.bundle.json").compilerOptions, ".");
const isParsing = mode === "--parse";
const program = ts.createProgram(files, {
  ...options,
  typeRoots: [path.join(compiler, "../@types")],
  ...(isParsing && { noLib: true, noResolve: true, types: [] }),
  ...(!isParsing && !files.some((file) => /example\w*\.ts$/.test(file)) && { types: [] }),
});
const errors = isParsing ? program.getSyntacticDiagnostics() : ts.getPreEmitDiagnostics(program);
const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
process.stdout.write(ts.formatDiagnostics(errors, host));
if (errors.length > 0) process.exitCode = 1;
else if (!isParsing) program.emit();
