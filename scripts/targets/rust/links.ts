// `_root`, `_parent` and `_io`, of the structure being read or of another.
import type { Scala } from "../../compiler/bridge/scala.js";
import { typerOf } from "../../compiler/generate/model.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { currentJob, patch, repaired } from "../../compiler/generate/session.js";
import { formatOf } from "../../model/format.js";
import { membersOf, partsOf } from "../../model/type.js";
import { innerImports } from "../../model/scope.js";
import type { Typer } from "../../model/typing/typer.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { COMPILER } from "./classes.js";
import { demand, isDemanded, isOwnModule, selfName } from "./file.js";
import { ANY, bareName, DYNAMIC, heldOfParent, heldOfType, structOf, typeName, type Held } from "./held.js";
import { specs } from "./specs.js";
import { SHARED_STREAMS, STREAM } from "./streams.js";
import { borrowed, BORROWING, convert, fresh, place, receiver, type Value } from "./values.js";

/** The runtime keeps a parent only where its type is always the same. This is the field for all others. */
export const ANY_PARENT = "_any_parent";

const LOOKUPS = new Map([["_io", "ksy_io_of"], ["_parent", "ksy_parent_of"]]); // prettier-ignore

function anyParent(holder: string): Value {
  demand(ANY_PARENT);
  return fresh(repaired(DYNAMIC, `${holder}.${ANY_PARENT}.as_ref().and_then(Weak::upgrade)`), ANY);
}

const EMPTY_ROOT = {
  kind: "code",
  message: "`_root` is an error in a type that another spec reads, which has none.",
};
const rootless = new WeakMap<Typer, Set<string>>();

/** Refuses the empty root that a type gets where it is nested in one spec and read by another. */
function rootOf(code: string, held: Held): string {
  const typer = typerOf();
  const formats =
    rootless.get(typer) ?? new Set(currentJob().compiled.formats.flatMap(innerImports).map(formatOf));
  rootless.set(typer, formats);
  const mayBeEmpty = held.kind === "user" && formats.has(unmarked(held.module));
  return mayBeEmpty ? repaired(EMPTY_ROOT, `${code}._self.get().map(|_| ${code})?`) : code;
}

/** A link of the structure being read. `held` is its type. */
export function ownLink(name: string, held: Held): Value {
  if (name === "_io") return { code: "_io", held, form: "pointer" };
  if (held.kind !== "user") return anyParent(selfName());
  return { code: name === "_root" ? rootOf("_r", held) : "_prc.as_ref().unwrap()", held, form: "rc" };
}

/** A link of another structure. */
export function linkOf(subject: Value, name: string, held: Held): Value {
  const lookup = LOOKUPS.get(name);
  if (subject.held.kind !== "user") {
    demand(lookup);
    const code = repaired(DYNAMIC, `${lookup}(${borrowed(convert(subject, ANY))})?`);
    return fresh(code, held);
  }
  const [holder, isOwn] = [receiver(subject), isOwnModule(subject.held.module)];
  if (name === "_io" && isOwn && isDemanded(SHARED_STREAMS))
    return place(`**${holder}.${SHARED_STREAMS}.borrow()`, held);
  if (name === "_io") return { code: `${holder}._io()`, held, form: "pointer" };
  if (held.kind !== "user") return isOwn ? anyParent(holder) : fresh(`(None as ${typeName(ANY)})`, ANY);
  const code = `${holder}.${name}.get_value().borrow().upgrade().as_ref().unwrap()`;
  return { code: name === "_root" ? rootOf(repaired(BORROWING, code), held) : code, held, form: "rc" };
}

/** The types of a format, and those of other formats that it names. */
function typesIn(format: string): string[] {
  const own = [...typerOf().definitions.types.values()].filter(({ path }) => formatOf(path) === format);
  const named = own.flatMap(membersOf).flatMap(({ type }) => partsOf(type));
  return [...new Set([...own, ...named.filter((part) => part.kind === "user")].map(({ path }) => path))];
}

/** Writes the function that finds a link of a structure whose type is known only while parsing. */
function writeLookup(compiler: Scala, format: string, name: string): void {
  emit(
    compiler,
    `\nfn ${LOOKUPS.get(name)}(value: &${typeName(ANY)}) -> KResult<${typeName(name === "_io" ? STREAM : ANY)}> {`,
  );
  indented(compiler, () => {
    emit(compiler, "let value = value.as_ref().ok_or(KError::CastError)?;");
    for (const path of typesIn(format)) {
      const spec = specs().types.get(path);
      if (!spec) continue;
      const [own, held] = [structOf(spec), name === "_io" ? STREAM : heldOfParent(path)];
      const link = linkOf({ code: "v", held: own, form: "pointer" }, name, held);
      const code = name === "_io" ? `KStream::clone(${borrowed(link)})` : convert(link, ANY).code;
      emit(compiler, `if let Some(v) = value.downcast_ref::<${bareName(own)}>() { return Ok(${code}); }`);
    }
    emit(compiler, "Err(KError::CastError)");
  });
  emit(compiler, "}");
}

/** Declares what the links that a file uses need. */
export function provideLinks(): void {
  patch<[Scala, Scala, ...unknown[]], undefined>(
    COMPILER,
    "classConstructorHeader",
    (self, original, name, parent, ...rest) => {
      if (isDemanded(ANY_PARENT) && heldOfType(parent).kind === "any")
        emit(self, `${ANY_PARENT}: Option<Weak<dyn std::any::Any>>,`);
      original(name, parent, ...rest);
    },
  );
  patch<[Scala], Scala>(COMPILER, "results", (self, original, top) => {
    const format = unmarked(structOf(top).module);
    for (const [name, lookup] of LOOKUPS) if (isDemanded(lookup)) writeLookup(self, format, name);
    return original(top);
  });
}
