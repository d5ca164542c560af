import { repairTexts } from "../../compiler/generate/text.js";
import { limits } from "./limits.js";
import { subexpressions } from "../../model/expression.js";
import { GO_PACKAGE } from "./naming.js";
import { toExpression } from "../../compiler/bridge/syntax.js";
import { call, classOf, create, get, getOptional, type Scala } from "../../compiler/bridge/scala.js";
import { patch, repaired, rewrite, type Repairs } from "../../compiler/generate/session.js";
import { classSpecOf } from "../../compiler/generate/typing.js";
import { repairArithmetic } from "./arithmetic.js";
import { repairSwitches } from "./switches.js";

const COMPILER = "languages.GoCompiler";

const note = (message: string) => ({ kind: "code", message });
const PACKAGE = {
  kind: "package",
  message: `The file starts with \`package ${GO_PACKAGE}\`, which Go requires.`,
};
const UNUSED = note("A `valid` expression that does not mention `_` leaves no unused variable.");
const ZERO = note("An instance that fails returns its type's zero value, not `nil`.");
const ENDIAN = note("A type with several parents is told its byte order by the one that reads it.");
const STREAM = note("Streams in expressions are written as Go can take them.");

const emit = (compiler: Scala, line: string) => call(get(compiler, "out"), "puts__T", line);

function install(): void {
  repairTexts(COMPILER);
  patch<[string], undefined>(COMPILER, "fileHeader", (self, original, name) => {
    original(name);
    call(get(self, "outHeader"), "puts__T", repaired(PACKAGE, `package ${GO_PACKAGE}\n`));
  });
  patch<[Scala, Scala, Scala, ...unknown[]], undefined>(
    COMPILER,
    "attrValidateExpr",
    (self, original, ...args) => {
      const [, check, error] = args;
      const usesValue = () =>
        subexpressions(toExpression(check)).some((part) => part.kind === "name" && part.name === "_");
      if (classOf(error) === "ValidationExprError" && !usesValue()) emit(self, repaired(UNUSED, "_ = _it"));
      original(...args);
    },
  );
  patch<[string, Scala, string], undefined>(
    COMPILER,
    "userTypeDebugRead",
    (self, original, variable, type, io) => {
      const spec = classSpecOf(type);
      const endian = spec && getOptional(get(spec, "meta"), "endian");
      if (
        endian &&
        classOf(endian) === "InheritedEndian" &&
        classOf(get(spec, "parentClass")) !== "ClassSpec"
      )
        emit(self, repaired(ENDIAN, `${variable}._is_le = this._is_le`));
      original(variable, type, io);
    },
  );
  patch<[Scala, string], Scala>(
    "translators.GoTranslator",
    "kaitaiStructField",
    (_, original, value, name) => {
      const result = original(value, name);
      return name === "_io"
        ? create(
            "translators.ResultString",
            repaired(STREAM, get<string>(result, "s").replace(/_io$/, "IO_()")),
          )
        : result;
    },
  );
  repairSwitches();
  repairArithmetic();
}

const INSTANCE = /^func \(this \*\S+\) \S+\(\) \(v (\w+), err error\) \{\n(?:\t.*\n)*/gm;
const INHERITING =
  /^(func .*\bparent kaitai\.Struct, .*\n(?:\tthis\._\w+ = \w+\n){3})\tthis\._is_le = this\._parent\._is_le\n/gm;

/** Repairs what is easier to see in the finished file. */
function finish(text: string): string {
  const withZeros = rewrite(ZERO, text, INSTANCE, (body, type) =>
    body.replace(
      /^(\t+return )nil(?=, )/gm,
      `$1${type === "string" ? '""' : type === "bool" ? "false" : "0"}`,
    ),
  );
  const withStreams = rewrite(
    STREAM,
    withZeros,
    /^(\t+this\.\w+ = )\*kaitai\.Stream\(/gm,
    (_, start) => `${start}(*kaitai.Stream)(`,
  );
  return rewrite(ENDIAN, withStreams, INHERITING, (_, start) => start);
}

export const repairs: Repairs = { install, finish, limits };
