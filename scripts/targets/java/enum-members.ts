import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { memberOf } from "../../compiler/generate/model.js";
import { edited, emit } from "../../compiler/generate/output.js";
import { currentJob, patch, repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import { classNameOf, COMPILER, nameOf, TRANSLATOR, translatorOf } from "./code.js";
import { NUMBERS, type EnumNumbers } from "./enum-numbers.js";

type Declaration = [id: Scala, type: Scala, isNullable: boolean];

const isEnum = (type: Scala) => classOf(type) === "EnumType";
const itemOf = (type: Scala) => (isDataType(type, "ArrayType") ? get(type, "elType") : type);

/** The types of the field that keeps a member's numbers, and of its accessor. */
function typesOf(compiler: Scala, ...[id, type, isNullable]: Declaration): [field: string, accessor: string] {
  const member = memberOf(compiler, id);
  if (!isEnum(type)) {
    const isRead = member?.field.repeat !== undefined;
    return [isRead ? `_Ids<${classNameOf(compiler, itemOf(type))}>` : "List<Long>", "List<Long>"];
  }
  const isSet = member?.role === "field" && !isNullable && !currentJob().target.compiler.readWrite;
  return isSet ? ["long", "long"] : ["Long", "Long"];
}

/** Runs the official method, and then adds lines where it was for a member with enum values. */
function after(method: string, lines: (compiler: Scala, name: string, ...args: Declaration) => string): void {
  patch<Declaration, undefined>(COMPILER, method, (self, original, ...args) => {
    original(...args);
    if (isEnum(itemOf(args[1]))) emit(self, repaired(NUMBERS, lines(self, nameOf(args[0]), ...args)));
  });
}

/** Gives each member with enum values a field and an accessor for their numbers. */
export function repairEnumMembers(numbers: EnumNumbers): void {
  after("attributeDeclaration", (self, name, ...args) => `private ${typesOf(self, ...args)[0]} ${name}_Id;`);
  after(
    "attributeReader",
    (self, name, ...args) => `public ${typesOf(self, ...args)[1]} ${name}_Id() { return ${name}_Id; }`,
  );
  after("instanceDeclaration", (self, name, ...args) => {
    const [field, accessor] = typesOf(self, ...args);
    return `private ${field} ${name}_Id;\npublic ${accessor} ${name}_Id() { ${name}(); return ${name}_Id; }`;
  });
  after(
    "condRepeatInitAttr",
    (self, name, _, type) => `this.${name}_Id = new _Ids<>(this.${name}, ${classNameOf(self, type)}::id);`,
  );
  patch<[Scala, Scala], undefined>(COMPILER, "instanceCheckCacheAndReturn", (self, original, id, type) =>
    edited(
      self,
      NUMBERS,
      () => original(id, type),
      (code) => (isEnum(type) ? code.replace(" != null", "_Id != null") : code),
    ),
  );
  patch<[Scala], undefined>(COMPILER, "instanceInvalidate", (self, original, id) => {
    const hasNumber = memberOf(self, id)?.field.type.kind === "enum";
    const forget = (code: string) => (hasNumber ? code.replace(/ (\S+) = null;/, "$& $1_Id = null;") : code);
    edited(self, NUMBERS, () => original(id), forget);
  });
  keepNumbers(numbers);
  repairSetters();
  repairConstructors();
}

function keepNumbers(numbers: EnumNumbers): void {
  let keep: ((number: string) => string) | undefined;
  const keeping = (id: Scala, isRepeated: boolean, write: () => void): undefined => {
    const field = `this.${nameOf(id)}_Id`;
    keep = (number) => (isRepeated ? `${field}.keep(${number})` : `${field} = (long) ${grouped(number)}`);
    write();
    keep = undefined;
  };
  patch<[Scala, string]>(TRANSLATOR, "doEnumById", (_, original, spec, number) =>
    original(spec, keep?.(number) ?? number),
  );
  patch<[Scala, Scala, string, Scala, ...unknown[]], undefined>(
    COMPILER,
    "attrParse2",
    (_, original, ...args) => {
      const [id, type, , repeat] = args;
      return isEnum(type)
        ? keeping(id, classOf(repeat) !== "NoRepeat", () => original(...args))
        : original(...args);
    },
  );
  patch<[Scala, Scala, Scala], undefined>(
    COMPILER,
    "instanceCalculate",
    (self, original, id, type, value) => {
      if (classOf(value) === "EnumById") return keeping(id, false, () => original(id, type, value));
      original(id, type, value);
      if (isEnum(itemOf(type)))
        emit(self, `this.${nameOf(id)}_Id = ${numbers.of(translatorOf(self), value)};`);
    },
  );
}

function repairSetters(): void {
  patch<Declaration, undefined>(COMPILER, "attributeSetter", (self, original, ...args) => {
    const [id, type] = args;
    if (!isEnum(itemOf(type))) return original(...args);
    const [name, named] = [nameOf(id), classNameOf(self, itemOf(type))];
    const setter = `set${call<string>(self, "idToSetterStr", id)}`;
    const number = isEnum(type) ? "(Long) _v.id()" : `new _Ids<>(_v, ${named}::id)`;
    const byNumber = isEnum(type)
      ? `(long _v) { ${setter}(${named}.byId(_v)); ${name}_Id = _v; }`
      : `(List<Long> _v) { ${setter}(new java.util.ArrayList<>()); for (long _id : _v) ${name}.add(${named}.byId(${name}_Id.keep(_id))); }`;
    const added = `${name}_Id = _v == null ? null : ${number}; }\npublic void ${setter}_Id${byNumber}`;
    edited(
      self,
      NUMBERS,
      () => original(...args),
      (code) => code.slice(0, -1) + added,
    );
  });
}

/** The constructor that does the work also takes the number of each param. The official one calls it. */
function repairConstructors(): void {
  patch<[Scala, Scala, Scala, boolean, Scala], undefined>(
    COMPILER,
    "classConstructorHeader",
    (self, original, ...args) => {
      const names = toArray(args[4]).flatMap((param) =>
        isEnum(get(param, "dataType")) ? nameOf(get(param, "id")) : [],
      );
      if (names.length === 0) return original(...args);
      const each = (write: (name: string) => string) => names.map(write).join("");
      const withNumbers = (header: string, start: string, params: string) =>
        `${header}\n    this(${params
          .split(", ")
          .map((param) => param.split(" ").at(-1))
          .join(", ")}` +
        `${each((name) => `, ${name} == null ? null : (Long) ${name}.id()`)});\n}\n\n` +
        `${start}(${params}${each((name) => `, Long ${name}_Id`)}) {`;
      edited(
        self,
        NUMBERS,
        () => original(...args),
        (code) =>
          code.replace(/^(public \S+)\((KaitaiStream _io, .* _root\b.*)\) \{$/m, withNumbers) +
          each((name) => `\n    this.${name}_Id = ${name}_Id;`),
      );
    },
  );
}
