import path from "node:path";
import { child } from "../../../spec/node.js";
import { valueOf } from "../../../spec/outline.js";
import type { Rule } from "../rule.js";

export const fileName: Rule = {
  name: "file-name",
  severity: "warning",
  summary: "The id differs from the name of the file.",
  *check({ file, root }) {
    const id = valueOf(child(root, "meta", "id"));
    const name = path.posix.basename(file);
    // An invalid id is the compiler's to report, and no name to give a file.
    if (id === undefined || !/^[a-z][a-z0-9_]*$/.test(id) || name.replace(/\.ksy$/i, "") === id) return;
    yield {
      path: ["meta", "id"],
      message: `the id \`${id}\` differs from the file name ${name}`,
      hint: `Name the file ${id}.ksy: an import gives the file's name, and a \`type\` gives its id.`,
    };
  },
};
