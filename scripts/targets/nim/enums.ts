import {
  call,
  get,
  show,
  singleton,
  toEntries,
  toList,
  toArray,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { ownerOf, typedOf, typerOf } from "../../compiler/generate/model.js";
import { translate } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { formatOf } from "../../model/format.js";
import { holds, signed } from "../../model/typing/range.js";
import { innermost, type ValueType } from "../../model/typing/value-type.js";
import { builtIn, COMPILER, specName, TRANSLATOR } from "./code.js";
import { naming } from "./naming.js";

const ENUMS = {
  kind: "enum",
  message: "An enum has 64 bits and keeps a number that the spec does not name, which `$` prints.",
};
const LABELS = {
  kind: "enum",
  message: "A member of an enum is named with its enum, as others may share its name.",
};

const UNDERSCORES = {
  kind: "reserved-name",
  message: "An enum's member is named without a doubled or a last underscore, which Nim does not allow.",
};

const spelled = (id: string) =>
  naming.enumMember(id) === id ? id : repaired(UNDERSCORES, naming.enumMember(id));

const isUnsigned64 = (type: ValueType) =>
  type.kind === "enum" && type.range.min >= 0n && !holds(signed(64), type.range);

/** Whether an enum's own spec gives it numbers from 2^63, whose bits `ord` takes for negative. */
function isReadUnsigned(path: string): boolean {
  const typer = typerOf();
  return [...typer.definitions.types.values()]
    .filter((owner) => formatOf(owner.path) === formatOf(path))
    .flatMap((owner) => [...typer.definitions.membersOf(owner).values()])
    .map((member) => innermost(typer.ofMember(member)))
    .some((type) => type.kind === "enum" && type.path === path && isUnsigned64(type));
}

/** Nim's conversion to an enum refuses a number outside its members, and its `$` is undefined for one between them. */
export function repairEnums(): void {
  const printers: string[] = [];
  patch<[Scala, string, Scala], undefined>(COMPILER, "enumDeclaration", (self, _, owner, id, list) => {
    const name = call<string>(singleton(COMPILER), "namespaced", toList([...toArray<string>(owner), id]));
    const members = toEntries<Scala>(list).map(([value, member]) => [
      spelled(get<string>(member, "name")),
      show(value),
    ]);
    // Nim makes a C `int32_t` of an enum with a negative member, whatever its size.
    const pragmas = members.some(([, value]) => value?.startsWith("-"))
      ? 'size: 8, importc: "NI64"'
      : "size: 8";
    emit(self, repaired(ENUMS, `${name}* {.${pragmas}.} = enum`));
    indented(self, () => members.forEach((member) => emit(self, member.join(" = "))));
    const number = builtIn(isReadUnsigned(`${ownerOf(self).path}::${unmarked(id)}`) ? "uint64" : "int64");
    printers.push(`template \`$\`*(value: ${name}): ${builtIn("string")} = ksEnumText(value, ${number})`);
  });
  patch<[], undefined>(COMPILER, "typeSectionHeader", (_, original) => {
    printers.length = 0;
    original();
  });
  patch<[], undefined>(COMPILER, "typeSectionFooter", (self, original) => {
    original();
    if (printers.length > 0) emit(self, `${printers.join("\n")}\n`);
  });
  patch<[Scala, string]>(TRANSLATOR, "doEnumById", (_, __, spec, number) =>
    repaired(ENUMS, `ksEnum(${number}, ${specName(spec)})`),
  );
  patch<[Scala, string]>(TRANSLATOR, "doEnumByLabel", (_, __, spec, label) =>
    repaired(LABELS, `${specName(spec)}.${spelled(label)}`),
  );
  patch<[Scala, Scala]>(TRANSLATOR, "enumToInt", (self, original, value, type) =>
    isUnsigned64(typedOf(self, value).type)
      ? repaired(ENUMS, `cast[${builtIn("uint64")}](${translate(self, value)})`)
      : original(value, type),
  );
}
