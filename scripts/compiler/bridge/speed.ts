import { memoize } from "../../memoize.js";
import { lowerCamel, upperCamel } from "../../model/naming.js";
import { override, type Override } from "./override.js";
import { call, classOf, create, get, singleton, some, toArray, toEntries, type Scala } from "./scala.js";
import { keepSyntax } from "./syntax.js";

/** An id, perhaps with the marks of a repair. */
const isId = memoize((text) => /^[a-z][a-z0-9_]*(?:!KSY[A-Z])*$/.test(text));

let isDone = false;

/** Replaces the compiler's hottest functions by ones that give the same results. */
export function speedUp(): void {
  if (isDone) return;
  isDone = true;
  // Each of these translates or runs a Java regular expression at every call.
  override<[string], string>("Utils$", "upperCamelCase", (_, original, id) =>
    isId(id) ? upperCamel(id) : original(id),
  );
  override<[string], string>("Utils$", "lowerCamelCase", (_, original, id) =>
    isId(id) ? lowerCamel(id) : original(id),
  );
  override<[string, boolean], string>("languages.NimCompiler$", "camelCase", (_, original, id, isUpper) =>
    isId(id) ? (isUpper ? upperCamel : lowerCamel)(id) : original(id, isUpper),
  );
  override<[string], undefined>("format.Identifier$", "checkIdentifier", (_, original, id) =>
    isId(id) ? undefined : original(id),
  );
  override<[Scala], string>("Utils$", "hexEscapeByteArray", (_, _original, bytes) =>
    toArray<number>(bytes)
      .map((byte) => `\\x${(byte & 0xff).toString(16).toUpperCase().padStart(2, "0")}`)
      .join(""),
  );
  rememberMembers();
  indexRustMembers();
  rememberExpressions();
  rememberWhileWriting();
  override<[], string>("StringLanguageOutputWriter", "indentNow", (self) =>
    get<string>(self, "indentStr").repeat(Math.max(get<number>(self, "indentLevel"), 0)),
  );
}

/** Each of these is asked again for every case of a switch. Repairs change names only between two specs. */
function rememberWhileWriting(): void {
  const memories: Map<Scala, unknown>[] = [];
  let isWriting = false;
  override<unknown[], Scala>("Main$", "compile", (_, original, ...args) => {
    isWriting = true;
    try {
      return original(...args);
    } finally {
      isWriting = false;
      for (const known of memories) known.clear();
    }
  });
  for (const [owner, method] of [
    ["languages.CppCompiler$", "combineSwitchType"],
    ["datatype.DataType$SwitchType", "combinedType"],
    ["exprlang.Ast$expr$EnumByLabel", "toString"],
  ] as const) {
    const known = new Map<Scala, unknown>();
    memories.push(known);
    const recall: Override<Scala[], unknown> = (self, original, ...args) => {
      const key = args[0] ?? self;
      if (!known.has(key)) known.set(key, original(...args));
      return known.get(key);
    };
    override(owner, method, recall, () => isWriting);
  }
}

/** The compiler searches a type's members one by one, and leaves the loop by throwing. */
function rememberMembers(): void {
  const known = new WeakMap<Scala, Map<string, Scala>>();
  override<[Scala, string], Scala>("ClassTypeProvider", "resolveMember", (_, original, type, name) => {
    let members = known.get(type);
    if (!members) known.set(type, (members = fieldsByName(type)));
    let member = members.get(name);
    if (!member) members.set(name, (member = original(type, name)));
    return member;
  });
}

/** Of two fields with one name, the compiler finds the first. */
function fieldsByName(type: Scala): Map<string, Scala> {
  const named = toArray(get(type, "seq")).filter((field) => classOf(get(field, "id")) === "NamedIdentifier");
  return new Map(named.reverse().map((field) => [get<string>(get(field, "id"), "name"), field]));
}

/** The Rust translator has a search of its own, which starts with a type's own members. */
function indexRustMembers(): void {
  const known = new WeakMap<Scala, Map<string, Scala>>();
  const nameOf = (member: Scala) =>
    call<string>(singleton("languages.RustCompiler"), "idToStr", call(member, "id"));
  override<[string, Scala], Scala>(
    "translators.RustTranslator",
    "findMember",
    (self, original, name, type) => {
      if (!known.has(type)) {
        const instances = toEntries(get(type, "instances")).map(([, instance]) => instance);
        const members = [...toArray(get(type, "seq")), ...toArray(get(type, "params")), ...instances];
        known.set(type, new Map(members.map((member) => [nameOf(member), member])));
      }
      const member = known.get(type)?.get(name);
      // A repair may have renamed it since.
      if (!member || nameOf(member) !== name) return original(name, type);
      call(self, "updateLastFoundMemberClass", call(member, "dataType"));
      return some(member);
    },
  );
}

/** Its parser is slow, and specs repeat the same sizes, names and types. */
function rememberExpressions(): void {
  const parser = "exprlang.Expressions$";
  let expressionOf: ((text: string) => Scala) | undefined;
  let typeOf: typeof expressionOf;
  override<[string], Scala>(parser, "parse__T", (_, original, text) => {
    expressionOf ??= memoize(original);
    return (SIMPLE.test(text) && copyOf(expressionOf(text))) || keepSyntax(text, original(text));
  });
  // Nothing keeps the tree of a type without arguments, so it can be shared.
  override<[string], Scala>(parser, "parseTypeRef", (_, original, text) =>
    SIMPLE.test(text) ? (typeOf ??= memoize(original))(text) : original(text),
  );
}

const SIMPLE = /^[\w.]{1,100}$/;

/** Repairs tell the places of a name apart by identity, so each gets a tree of its own. */
function copyOf(ast: Scala): Scala | undefined {
  const identifier = (field: string) => create("exprlang.Ast$identifier", get(get(ast, field), "name"));
  const kind = classOf(ast);
  if (kind === "IntNum") return create("exprlang.Ast$expr$IntNum", get(ast, "n"));
  if (kind === "Name") return create("exprlang.Ast$expr$Name", identifier("id"));
  const value = kind === "Attribute" && copyOf(get(ast, "value"));
  return value ? create("exprlang.Ast$expr$Attribute", value, identifier("attr")) : undefined;
}
