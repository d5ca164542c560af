import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { COMPILER, TRANSLATOR } from "./code.js";

const CHECKS = {
  kind: "validation",
  message: "`contents` and `valid` are checked, which the official code leaves out.",
};

const REASONS: Record<string, string> = {
  ValidationNotEqualError: "is not the expected value",
  ValidationLessThanError: "is less than its minimum",
  ValidationGreaterThanError: "is greater than its maximum",
  ValidationNotAnyOfError: "is none of the allowed values",
  ValidationNotInEnumError: "is no member of its enum",
  ValidationExprError: "does not pass its check",
};

function check(compiler: Scala, attribute: Scala, test: string, error: Scala): undefined {
  const member = memberOf(compiler, call(attribute, "id"));
  const message = `validation failed: ${member?.owner.path}.${member?.field.id} ${REASONS[classOf(error)]}`;
  emit(
    compiler,
    repaired(CHECKS, `if not (${test.trim()}):\n  raise newException(KaitaiError, "${message}")`),
  );
}

/** Fills in the steps of validation that the compiler leaves empty for Nim. */
export function repairValidation(): void {
  let compiler: Scala;
  const code = (ast: Scala) => translate(call(compiler, "translator"), ast);
  patchTrait<unknown[], undefined>(
    "languages.components.ValidateOps",
    "attrValidate",
    (self, original, ...args) => {
      compiler = self;
      original(...args);
    },
  );
  patch<[Scala]>(TRANSLATOR, "doInternalName", (_, __, id) =>
    call<string>(compiler, "privateMemberName", id),
  );
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "attrValidateExpr", (self, _, attribute, test, error) =>
    check(self, attribute, code(test), error),
  );
  patch<[Scala, Scala, Scala, Scala], undefined>(
    COMPILER,
    "attrValidateInEnum",
    (self, _, attribute, __, value, error) => check(self, attribute, `ksIsNamed(${code(value)})`, error),
  );
  patch<[], undefined>(COMPILER, "blockScopeHeader", (self) => {
    emit(self, "block:");
    call(get(self, "out"), "inc");
  });
  patch<[], undefined>(COMPILER, "blockScopeFooter", (self) => call<undefined>(get(self, "out"), "dec"));
  patch<[Scala, string, string], undefined>(
    COMPILER,
    "handleAssignmentTempVar",
    (self, _, __, name, value) => {
      emit(self, `let ${name} = ${value}`);
    },
  );
}
