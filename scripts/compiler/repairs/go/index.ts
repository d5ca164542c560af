import { GO_PACKAGE } from "../../../targets/go.js";
import { call, get } from "../../scala.js";
import { mend, repaired } from "../session.js";

const PACKAGE = {
  kind: "package",
  message: `The file starts with \`package ${GO_PACKAGE}\`, which Go requires.`,
};

export function mendGo(): void {
  mend<[string], void>("languages.GoCompiler", "fileHeader", (self, original, name) => {
    original(name);
    call(get(self, "outHeader"), "puts__T", repaired(PACKAGE, `package ${GO_PACKAGE}\n`));
  });
}
