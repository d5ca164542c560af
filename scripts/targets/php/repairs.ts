import type { Repairs } from "../../compiler/generate/session.js";
import { repairTexts } from "../../compiler/generate/text.js";

export const repairs: Repairs = {
  install() {
    repairTexts("languages.PHPCompiler", { dropsRefs: true });
  },
};
