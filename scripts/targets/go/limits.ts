import type { Cause } from "../../compiler/diagnostics/failure-causes.js";
import { partsOf } from "../../model/type.js";

export const limits: Cause[] = [
  {
    thrown: /^encoding '.*' in not supported in Go/s,
    member: ({ type, value }) =>
      /\.to_s *\(/.test(value ?? "") ||
      partsOf(type).some(
        (part) => part.kind === "string" && !/^(ASCII|UTF-8)$/.test(part.encoding ?? "ASCII"),
      ),
    because: "the spec uses an encoding that it does not know there",
    hint: "Use an encoding's standard name, such as `UTF-16LE`, or read the field as bytes.",
  },
];
