import { isDataType } from "../../compiler/bridge/data-types.js";
import { classOf, get, toEntries, unwrap, type Scala } from "../../compiler/bridge/scala.js";
import { CONVERSION, expect } from "../../compiler/generate/conversions.js";
import { patchTrait, repaired } from "../../compiler/generate/session.js";
import { isDefault, numberType, type Read } from "../../compiler/generate/typing.js";
import { codeOf, isWidened, text } from "./arithmetic.js";
import { fits, goType, isNumeric, nativeType, UNTYPED } from "./types.js";

const READS = "languages.components.GoReads";
const DEFAULT_CASE = {
  kind: "code",
  message: "The bytes of a switch's default case go into the field itself, not one that is missing.",
};

export function repairSwitches(): void {
  repairLabels();
  repairStoredNumbers();
  repairDefaultCase();
}

/** A label must be of the type that is switched on. */
function repairLabels(): void {
  patchTrait<[Scala, Scala, Scala, ...unknown[]], undefined>(
    READS,
    "attrSwitchTypeParse",
    (self, original, id, on, cases, ...rest) => {
      const translator = get(self, "translator");
      if (isNumeric(translator, on)) {
        const labels = toEntries<Scala>(cases)
          .map(([label]) => label)
          .filter((label) => !isDefault(label));
        const type = goType(translator, on, isWidened()).replace(UNTYPED, "int");
        if (!labels.every((label) => fits(translator, label, type, isWidened())))
          for (const ast of [on, ...labels]) expect(translator, ast, "int");
      }
      original(id, on, cases, ...rest);
    },
  );
}

/** A switch between number types stores them in one that holds all. */
function repairStoredNumbers(): void {
  let storedAs: Scala | undefined;
  patchTrait<Read, undefined>(READS, "attrParse2", (_, original, ...args) => {
    const [id, type, , repeat, , , stored] = args;
    const wanted = unwrap(stored);
    const isCast =
      wanted &&
      classOf(id) === "NamedIdentifier" &&
      classOf(repeat) === "NoRepeat" &&
      classOf(wanted).endsWith("MultiType");
    storedAs =
      wanted && numberType(wanted) && !isCast && nativeType(wanted) !== nativeType(type) ? wanted : undefined;
    original(...args);
    storedAs = undefined;
  });
  patchTrait<[Scala, Scala, Scala, boolean], undefined>(
    READS,
    "handleAssignment",
    (self, original, id, value, ...rest) => {
      const converted =
        storedAs && text(`${nativeType(storedAs)}(${codeOf(get(self, "translator"), value)})`);
      original(id, converted ? repaired(CONVERSION, converted) : value, ...rest);
    },
  );
}

/** The compiler stores a default case in `_raw_x`, which it declares only beside a sized user type. */
function repairDefaultCase(): void {
  let lacksRaw: Scala | undefined;
  patchTrait<[Scala, Scala, Scala, ...unknown[]], undefined>(
    READS,
    "attrSwitchTypeParse",
    (_, original, ...args) => {
      const [id, , cases] = args;
      lacksRaw = toEntries(cases).some(([, type]) => isDataType(type, "UserTypeFromBytes")) ? undefined : id;
      original(...args);
      lacksRaw = undefined;
    },
  );
  patchTrait<[Scala, ...unknown[]], undefined>(READS, "attrBytesTypeParse", (_, original, id, ...rest) =>
    original(lacksRaw && classOf(id) === "RawIdentifier" ? repaired(DEFAULT_CASE, lacksRaw) : id, ...rest),
  );
}
