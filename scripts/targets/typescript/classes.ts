import type { Format } from "../../model/format.js";
import type { TypeDef } from "../../model/type.js";
import type { Member } from "../../model/typing/definitions.js";
import type { Typed } from "../../model/typing/typed.js";
import { Body, type File } from "./body.js";
import { Expressions } from "./expressions.js";
import { extendedFormats } from "./extensions.js";
import { annotated, block, called, docComment, paragraphs, quoted, wrapped } from "./layout.js";
import { EXPOSED, KEPT, LINK_BY_NAME, LINKS } from "./links.js";
import { cacheOf, MemberWriter } from "./members.js";
import { VARIABLES } from "./naming.js";
import { runtimeExports } from "./runtime.js";
import { switchStatements } from "./switches.js";

/** Writes the class of one type. */
export class ClassWriter {
  private readonly methods: string[][] = [];
  private readonly caches: string[] = [];
  private readonly members: Member[];
  private readonly eager: Body;
  private readonly name: string;

  constructor(
    private readonly file: File,
    private readonly format: Format,
    private readonly type: TypeDef,
  ) {
    this.members = file.unit.membersOf(type);
    this.eager = new Body(file, type, false, this.methods);
    this.name = file.imports.definition("types", type.path);
  }

  lines(): string[] {
    const { file, type, eager } = this;
    const { unit, annotations, links } = file;
    const declarations = this.members
      .filter(({ role }) => role !== "instance")
      .flatMap((member) => [
        ...docComment(member.field),
        `${annotated(`declare readonly ${unit.nameOf(member)}`, annotations.ofMember(member))};`,
      ]);
    const [construction, getters] = [
      this.construction(),
      this.withRole("instance").map((member) => this.getter(member)),
    ];
    const accessors = [...LINK_BY_NAME]
      .filter(([, link]) => links.levelOf(type, link) === EXPOSED)
      .map(([name, link]) =>
        block(`get ${name}(): ${eager.annotationOf(link)}`, [`return ${this.lazy().link(link)};`]),
      );
    const kept = this.keptLinks().map((link) => `readonly #${link}: ${eager.annotationOf(link)};`);
    const text =
      type.toStringExpression === undefined
        ? undefined
        : new Expressions(this.lazy()).value(unit.typed(type.toStringExpression, { owner: type }));
    const toString = text
      ? block("toString(): string", [
          `return ${text.type.kind === "string" ? text.code : `String(${text.code})`};`,
        ])
      : [];
    const body = paragraphs(
      declarations,
      [...kept, ...this.caches],
      this.factory(),
      construction,
      ...getters,
      ...accessors,
      toString,
      ...this.methods,
    );
    const { id, title } = this.format;
    const described = type.path === id && title !== id ? { ...type, doc: type.doc ?? title } : type;
    return [...docComment(described), ...block(`export class ${this.name}`, body)];
  }

  private withRole(role: Member["role"]): Member[] {
    return this.members.filter((member) => member.role === role);
  }

  private lazy(): Body {
    return new Body(this.file, this.type, true, this.methods);
  }

  private keptLinks() {
    const { links } = this.file;
    return LINKS.filter(
      (link) => links.levelOf(this.type, link) >= KEPT && !(link === "root" && links.isAlwaysRoot(this.type)),
    );
  }

  private variableOf(param: Member): string {
    const name = this.file.unit.nameOf(param);
    return VARIABLES.has(name) || runtimeExports().has(name) ? `${name}Param_` : name;
  }

  private parameters(): string[] {
    return this.withRole("param").map(
      (param) => `${this.variableOf(param)}: ${this.file.annotations.ofMember(param)}`,
    );
  }

  private factory(): string[] {
    if (this.type.path !== this.format.id) return [];
    const { unit, imports, links } = this.file;
    const extended = extendedFormats(unit, this.format).map((id) => imports.extensions(id));
    const parameters = [
      "bytes: Uint8Array | ArrayBuffer",
      ...this.parameters(),
      ...(extended.length > 0 ? [`extensions: ${extended.join(" & ")}`] : []),
    ];
    const stream = `${imports.runtime("Stream")}.of(bytes${extended.length > 0 ? ", extensions" : ""})`;
    const args = [
      stream,
      ...links
        .takenBy(this.type)
        .slice(1)
        .map(() => imports.runtime("NONE")),
      ...this.withRole("param").map((param) => this.variableOf(param)),
    ];
    return block(wrapped("static fromBytes(", parameters, `): ${this.name}`), [
      `return ${called(`new ${this.name}`, ...args)};`,
    ]);
  }

  private construction(): string[] {
    const { file, type, eager } = this;
    const { unit, links, imports } = file;
    const [taken, kept, fields] = [links.takenBy(type), this.keptLinks(), this.withRole("field")];
    const keep = (link: string) => `this.#${link} = ${link};`;
    const setup = [
      ...(taken.includes("root") && !type.path.includes("::") ? ["root ??= this;"] : []),
      ...kept.filter((link) => taken.includes(link)).map((link) => keep(eager.local(link))),
      ...this.withRole("param").map((param) => `this.${unit.nameOf(param)} = ${this.variableOf(param)};`),
    ];
    const order = this.byteOrder();
    const reads = [
      ...(order
        ? [links.levelOf(type, "isLittleEndian") > 0 ? `const isLittleEndian = ${order};` : `${order};`]
        : []),
      ...kept.filter((link) => !taken.includes(link)).map(keep),
      ...fields.map((field) => `this.${unit.nameOf(field)} = ${new MemberWriter(eager, field).value()};`),
    ];
    const names = () =>
      wrapped(
        "[",
        fields.map((field) => quoted(unit.nameOf(field))),
        "]",
        60,
      );
    const guarded =
      reads.length === 0
        ? []
        : [
            ...block("try", reads, "} catch (error) {"),
            ...block("", [
              `throw ${imports.runtime("failure")}(error, ${eager.local("io")}, this, ${names()});`,
            ]).slice(1),
          ];
    const parameters = taken.map(
      (link) => `${eager.usesOf(link) > 0 ? "" : "_"}${link}: ${eager.annotationOf(link)}`,
    );
    return block(wrapped("constructor(", [...parameters, ...this.parameters()], ")"), [...setup, ...guarded]);
  }

  private byteOrder(): string | undefined {
    const { endianSwitch } = this.type;
    return (
      endianSwitch &&
      this.eager.method("_isLittleEndian", "boolean", (body) =>
        switchStatements(
          body,
          { owner: this.type },
          {
            on: endianSwitch.on,
            cases: endianSwitch.cases.map(({ value, endian }) => ({
              value,
              result: () => String(endian === "le"),
            })),
            otherwise: () => `throw ${body.imports.runtime("invalid")}("no case gives the byte order");`,
          },
        ),
      )
    );
  }

  private getter(member: Member): string[] {
    const { unit, annotations, imports } = this.file;
    const [name, annotation, { field }] = [unit.nameOf(member), annotations.ofMember(member), member];
    const writer = new MemberWriter(this.lazy(), member);
    const code = writer.value();
    const sources = [field.value, field.condition].flatMap((text) =>
      text === undefined ? [] : unit.typed(text, member),
    );
    let statement = `return ${code};`;
    if (field.value === undefined || !sources.every((typed) => this.isTrivial(typed))) {
      const cache = cacheOf(name);
      const held = annotation.split(" | ").length > 3 ? `${this.name}["${name}"]` : annotation;
      const isOptional = unit.presence.isOptional(member) || annotation === "unknown";
      this.caches.push(`${cache}: ${held}${isOptional ? "" : " | undefined"};`);
      statement = `return (this.${cache} ??= ${called(imports.runtime("lazily"), quoted(name), `() => ${code}`, ...(writer.storesEarly ? [`() => (this.${cache} = undefined)`] : []))});`;
    }
    return [...docComment(field), ...block(annotated(`get ${name}()`, annotation), [statement])];
  }

  /** Whether an expression cannot fail or change, and costs less than keeping its value would. */
  private isTrivial(typed: Typed, mayUseInstances = true): boolean {
    const { expression, member, method, operands, type } = typed;
    // One step only: a chain of instances that keep nothing could take exponential time.
    const isCheap = (instance: Member) =>
      mayUseInstances &&
      instance.field.value !== undefined &&
      this.isTrivial(this.file.unit.typed(instance.field.value, instance), false);
    if (
      (member?.role === "instance" && !isCheap(member)) ||
      this.file.unit.presence.mayLack(typed) ||
      expression.kind === "list" ||
      expression.kind === "cast"
    )
      return false;
    if (method !== undefined && !/^(?:bool|enum)\.to_i$|^(?:array|bytes)\.(?:size|length)$/.test(method))
      return false;
    const [, count] = operands.map((operand) =>
      operand.type.kind === "int" ? operand.type.range : undefined,
    );
    const operator = expression.kind === "operation" ? expression.operator : "";
    if (
      ["/", "%", "<<", ">>"].includes(operator) &&
      count &&
      !(count.min >= (operator.length === 1 ? 1n : 0n) && count.max < 2n ** 32n)
    )
      return false;
    return type.kind !== "stream" && operands.every((operand) => this.isTrivial(operand, mayUseInstances));
  }
}
