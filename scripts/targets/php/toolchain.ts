import { eachFile, interpreted, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "PHP",
  version: ["php", "--version"],
  syntax: eachFile("php", "-n", "-l"),
  errorLine: /(?:Fatal|Parse) error:.*/,
  allowances: { integers: "bits" },
  runtime: interpreted(
    "add its lib folder to PHP's include_path",
    ["php", "-d", "display_errors=stderr"],
    ["-r", "require 'Kaitai/Struct/Stream.php';"],
    "ksy-reader.php",
  ),
};
