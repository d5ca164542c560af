import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, getOptional, type Scala } from "../../compiler/bridge/scala.js";
import { patch, repaired, type Repairs } from "../../compiler/generate/session.js";
import { withEncoding } from "../../compiler/generate/text.js";
import { withoutDeadPorts, withParamNodes } from "./edges.js";

function isOpaque(type: Scala): boolean {
  const definition = isDataType(type, "UserType") ? getOptional(type, "classSpec") : undefined;
  return definition !== undefined && get<boolean>(get(definition, "meta"), "isOpaque");
}

export const repairs: Repairs = {
  install() {
    patch<[Scala, Scala]>("GraphvizClassCompiler$", "dataTypeName", (_, original, type, valid) =>
      // XML has no way to write most control characters.
      withEncoding(
        type,
        /[<>&]|[^\t\n\r -\uFFFD]/g,
        (code) => `&#${/[<>&]/.test(String.fromCharCode(code)) ? code : 0xfffd};`,
        () => original(type, valid),
      ),
    );
    patch<[Scala], Scala>("GraphvizClassCompiler", "affectedVars", (self, original, expression) => {
      const owner = classOf(expression) === "Attribute" ? get(expression, "value") : undefined;
      if (!owner || get<string>(get(expression, "attr"), "name").startsWith("_")) return original(expression);
      if (!isOpaque(call(get(self, "translator"), "detectType", owner))) return original(expression);
      const message =
        "An expression that reads inside an opaque type has its arrow from the field of that type.";
      return repaired({ kind: "opaque-type", message }, call(self, "affectedVars", owner));
    });
  },
  finish: (text) => withoutDeadPorts(withParamNodes(text)),
};
