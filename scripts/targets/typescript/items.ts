import { isDelimited } from "../../model/first-read.js";
import { formatOf } from "../../model/format.js";
import { grouped } from "../../model/numbers/code.js";
import type { DataType, Terminator } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import { hasRawDefault, itemTypeOf } from "../../model/typing/members.js";
import type { Typed } from "../../model/typing/typed.js";
import { valueTypeOf } from "../../model/typing/value-type.js";
import { isMixed } from "./annotations.js";
import { coerced } from "./arithmetic.js";
import type { Body } from "./body.js";
import type { Expressions } from "./expressions.js";
import { extensionMethod, extensionsOf, routineOf } from "./extensions.js";
import { called, hexByte, wrapped } from "./layout.js";
import type { Link } from "./links.js";
import { asciiDecoderOf, decoded } from "./encodings.js";
import { joined } from "./names.js";
import { switchStatements } from "./switches.js";

const byteList = (bytes: number[]) => wrapped("[", bytes.map(hexByte), "]");

/** Writes the code that reads one item of a field from the stream `io`. */
export class ItemReader {
  constructor(
    private readonly body: Body,
    private readonly member: Member,
    private readonly expressions: Expressions,
  ) {}

  read(): string {
    const { body, member } = this;
    const { type, contents, extent, process } = member.field;
    if (contents !== undefined && !process)
      return `${this.io}.contents(${byteList([...Buffer.from(contents, "hex")])})`;
    if (type.kind !== "switch") return this.ofType(type, extent?.terminator);
    const isTotal = hasRawDefault(member.field) || type.cases.some(({ value }) => value === "_");
    const result = new Set([...body.annotations.ofItem(member), ...(isTotal ? [] : ["undefined"])]);
    const whole = `${body.imports.definition("types", member.owner.path)}["${body.unit.nameOf(member)}"]`;
    return body.method(
      `_read${joined(body.unit.nameOf(member).replace(/_$/, "$$"))}`,
      result.size > 3 && !member.field.repeat ? whole : [...result].join(" | "),
      (inner) => {
        const reader = (expressions: Expressions) => new ItemReader(inner, member, expressions);
        return switchStatements(inner, member, {
          on: type.on,
          cases: type.cases.map((each) => ({
            value: each.value,
            result: (expressions) =>
              coerced(
                {
                  code: reader(expressions).ofType(each.type, each.terminator),
                  type: valueTypeOf(each.type),
                },
                isMixed(member) ? valueTypeOf(each.type) : itemTypeOf(member.field),
                body.imports,
              ),
          })),
          otherwise: (expressions) =>
            `return ${isTotal ? reader(expressions).bytes(undefined) : "undefined"};`,
        });
      },
    );
  }

  private get io(): string {
    return this.body.local("io");
  }

  private typed(text: string): Typed {
    return this.body.unit.typed(text, this.member);
  }

  private ofType(type: DataType, terminator: Terminator | undefined): string {
    switch (type.kind) {
      case "int":
      case "float": {
        const method = `${this.io}.${type.kind === "float" ? "f" : type.signed ? "s" : "u"}${type.bytes}`;
        if (type.endian !== "dynamic") return `${method}${type.endian ?? ""}()`;
        return `${this.body.link("isLittleEndian")} ? ${method}le() : ${method}be()`;
      }
      case "bits":
        return `${this.io}.${type.bits > 53 ? "bigBits" : type.bits > 24 ? "longBits" : "bits"}${joined(type.endian)}(${type.bits})`;
      case "bool":
        return `${this.io}.bits${joined(type.endian ?? "be")}(1) !== 0`;
      case "enum":
        return coerced(
          { code: this.ofType(type.base, undefined), type: valueTypeOf(type.base) },
          valueTypeOf(type),
          this.body.imports,
        );
      case "string":
        return this.text(type.encoding ?? "", terminator);
      case "user":
        return this.structure(
          type,
          isDelimited(this.member.field, type) || terminator ? this.substream(terminator) : this.io,
        );
      default:
        return this.bytes(terminator);
    }
  }

  /** Undefined where the bytes go to a terminator. */
  private size(): string | undefined {
    const { size, fixedBytes, toEnd } = this.member.field.extent ?? {};
    if (size !== undefined) return this.expressions.number(this.typed(size));
    return toEnd ? "" : fixedBytes?.toString();
  }

  private text(encoding: string, terminator: Terminator | undefined): string {
    const { extent, process } = this.member.field;
    const { imports } = this.body;
    const isPlain = !terminator && !process && !extent?.toEnd && extent?.padRight === undefined;
    const decoder = isPlain && asciiDecoderOf(encoding, imports);
    if (!decoder) return decoded(this.bytes(terminator), encoding, imports);
    return `${this.io}.text(${this.size()}, ${decoder})`;
  }

  private substream(terminator: Terminator | undefined): string {
    const { extent, process } = this.member.field;
    if (terminator || process || extent?.padRight !== undefined)
      return `${this.io}.over(${this.bytes(terminator)})`;
    return `${this.io}.substream(${this.size()})`;
  }

  private bytes(terminator: Terminator | undefined): string {
    const { imports } = this.body;
    const [size, pad] = [this.size(), this.member.field.extent?.padRight];
    const flags = {
      include: terminator?.include,
      keep: terminator?.consume === false,
      optional: size === undefined && terminator?.required === false,
    };
    const given = Object.entries(flags).flatMap(([name, isSet]) => (isSet ? `${name}: true` : []));
    const ending = [
      byteList(terminator?.bytes ?? []),
      ...(given.length > 0 ? [`{ ${given.join(", ")} }`] : []),
    ];
    if (size === undefined) return this.processed(called(`${this.io}.bytesUntil`, ...ending));
    let code = `${this.io}.bytes(${size})`;
    // Stripping would take such a terminator with it.
    if (pad !== undefined && pad !== terminator?.bytes.at(-1))
      code = `${imports.runtime("withoutPadding")}(${code}, ${hexByte(pad)})`;
    return this.processed(terminator ? called(imports.runtime("terminated"), code, ...ending) : code);
  }

  private processed(bytes: string): string {
    const { name, args, isCustom } = routineOf(this.body.unit, this.member) ?? {};
    if (name === undefined || !args) return bytes;
    if (isCustom) return this.extension(name, bytes, args);
    const codes = args.map((each) =>
      each.type.kind === "int" ? this.expressions.number(each) : this.expressions.value(each).code,
    );
    const helper = name === "zlib" ? "inflate" : name === "xor" ? "xorBytes" : "rotateLeft";
    return called(
      this.body.imports.runtime(helper),
      bytes,
      ...codes.map((code) => (name === "ror" ? `-${grouped(code)}` : code)),
    );
  }

  private extension(name: string, input: string, args: Typed[]): string {
    const { unit, imports, owner } = this.body;
    const [id, method] = [formatOf(owner.path), extensionMethod(name)];
    const types = extensionsOf(unit, id).get(method)?.args ?? [];
    const codes = args.map((each, index) => this.expressions.as(each, types[index] ?? each.type));
    return called(
      `${imports.runtime("cast")}<${imports.extensions(id)}>(${this.io}.extensions).${method}`,
      input,
      ...codes,
    );
  }

  private structure({ path, args }: DataType & { kind: "user" }, io: string): string {
    const { unit, links, imports, owner } = this.body;
    const type = unit.types.get(path);
    if (!type)
      return this.extension(
        path,
        io,
        args.map((text) => this.typed(text)),
      );
    const isForeign = formatOf(path) !== formatOf(owner.path);
    const linked = (link: Link) => {
      if (link === "io") return io;
      const { parent } = this.member.field;
      if (isForeign || (link === "parent" && parent === "false")) return imports.runtime("NONE");
      if (link !== "parent") return this.body.link(link);
      return parent === undefined ? "this" : this.expressions.value(this.typed(parent)).code;
    };
    const params = unit.membersOf(type).slice(0, type.params.length);
    const values = params.map((param, index) =>
      this.expressions.as(
        this.typed(args[index] ?? ""),
        unit.typer.ofMember(param),
        unit.presence.isOptional(param),
      ),
    );
    return called(`new ${imports.definition("types", path)}`, ...links.takenBy(type).map(linked), ...values);
  }
}
