import { driver, eachFile, interpreted, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "Perl",
  version: ["perl", "-e", "print $^V"],
  syntax: eachFile("perl", `-I${driver("perl")}`, "-MNoImports", "-c"),
  syntaxRunsCode: true,
  errorLine: /^(?!Use of|Argument|Subroutine|"my").+ at .+ line \d+.*/m,
  runtime: interpreted(
    "add its lib folder to PERL5LIB",
    ["perl", "-I."],
    ["-e", "use IO::KaitaiStruct 0.011"],
    "ksy-reader.pl",
  ),
};
