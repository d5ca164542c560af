import { isDataType } from "../../describe-type.js";
import { classOf, get, toEntries, unwrap, type Scala } from "../../scala.js";
import { CONVERSION, expect } from "../conversions.js";
import { mendTrait, repaired } from "../session.js";
import { isDefault, numberType, type Read } from "../typing.js";
import { codeOf, isWidened, text } from "./arithmetic.js";
import { fits, goType, isNumeric, nativeType, UNTYPED } from "./types.js";

const READS = "languages.components.GoReads";
const DEFAULT_CASE = {
  kind: "code",
  message: "The bytes of a switch's default case go into the field itself, not one that is missing.",
};

export function mendSwitches(): void {
  mendLabels();
  mendStoredNumbers();
  mendDefaultCase();
}

/** A label must be of the type that is switched on. */
function mendLabels(): void {
  mendTrait<[Scala, Scala, Scala, ...unknown[]], undefined>(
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
function mendStoredNumbers(): void {
  let storedAs: Scala | undefined;
  mendTrait<Read, undefined>(READS, "attrParse2", (_, original, ...args) => {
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
  mendTrait<[Scala, Scala, Scala, boolean], undefined>(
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
function mendDefaultCase(): void {
  let lacksRaw: Scala | undefined;
  mendTrait<[Scala, Scala, Scala, ...unknown[]], undefined>(
    READS,
    "attrSwitchTypeParse",
    (_, original, ...args) => {
      const [id, , cases] = args;
      lacksRaw = toEntries(cases).some(([, type]) => isDataType(type, "UserTypeFromBytes")) ? undefined : id;
      original(...args);
      lacksRaw = undefined;
    },
  );
  mendTrait<[Scala, ...unknown[]], undefined>(READS, "attrBytesTypeParse", (_, original, id, ...rest) =>
    original(lacksRaw && classOf(id) === "RawIdentifier" ? repaired(DEFAULT_CASE, lacksRaw) : id, ...rest),
  );
}
