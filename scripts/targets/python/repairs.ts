import { get, type Scala } from "../../compiler/bridge/scala.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { typedOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { repairRawItems } from "../../compiler/generate/raw-items.js";
import { patch, repaired, type Repairs } from "../../compiler/generate/session.js";
import { ABSENT, maySwitchOnAbsent } from "../../compiler/generate/switches.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairLongTerminators } from "../../compiler/generate/terminators.js";
import { repairTexts } from "../../compiler/generate/text.js";

const COMPILER = "languages.PythonCompiler";

export const repairs: Repairs = {
  install() {
    repairTexts(COMPILER, { stopsOn: /^$/ });
    repairInterpolation("translators.PythonTranslator");
    repairRawItems(COMPILER);
    repairLongTerminators({
      check: "_check_terminator",
      writeTerminated: "_write_terminated",
      writePadded: "_write_padded",
      end: "",
      byte: (value) => `b"\\x${(value & 0xff).toString(16).padStart(2, "0")}"`,
    });
    // A field that was not read is no attribute at all, where an instance is `None`.
    patch<[Scala, Scala, Scala], undefined>(COMPILER, "switchIfStart", (self, original, id, on, type) => {
      const translator = get(self, "translator");
      const subject = typedOf(translator, on);
      if (subject.member?.role !== "field" || !maySwitchOnAbsent(self, id, subject))
        return original(id, on, type);
      emit(
        self,
        repaired(
          ABSENT,
          translate(translator, on).replace(/^(.*)\.([^.]+)$/s, "_on = getattr($1, '$2', None)"),
        ),
      );
    });
  },
  finish(text) {
    const helpers = helpersIn(text, "python");
    return helpers.length === 0
      ? text
      : `${text.trimEnd()}\n\n\n# ${HELPERS_NOTICE}\n${helpers.join("\n\n\n")}\n`;
  },
};
