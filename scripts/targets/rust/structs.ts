// Reading a structure: its root, its parent, its params and its byte order.
import { argumentsOf, classSpecOf, pathOf } from "../../compiler/bridge/data-types.js";
import { classOf, get, getOptional, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { unmarked } from "../../compiler/bridge/syntax.js";
import { typedOf, typerOf } from "../../compiler/generate/model.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { formatOf } from "../../model/format.js";
import { COMPILER } from "./classes.js";
import { stored, valueAt } from "./expressions.js";
import { isDemanded, isOwnModule, selfName } from "./file.js";
import { ANY, bareName, heldOfParent, heldOfType, isCopy, isSame, structOf, type Held } from "./held.js";
import { ANY_PARENT } from "./links.js";
import { flagOf, presenceOf } from "./presence.js";
import { specs } from "./specs.js";
import { SHARED_STREAMS, streamReference } from "./streams.js";
import { borrowed, BORROWING, convert, fresh, owned, receiver, type Value } from "./values.js";

const note = (message: string) => ({ kind: "code", message });
const NO_ROOT = note("A type that is nested in another spec is read without that spec's root.");
const ENDIAN = note("A type with params inherits the byte order that was chosen while parsing.");

/** An argument, as the type of its param where that is known. Only a type's numbers are converted for it. */
function argument(translator: Scala, ast: Scala, isOfType: boolean, param?: Held): string {
  const typed = typedOf(translator, ast);
  const isAsItIs = !param || (typed.type.kind === "int" && param.kind === "number" && !param.type.isFloat);
  const value = isAsItIs ? valueAt(translator, ast, "stored") : convert(stored(translator, typed), param);
  if (isOfType && value.held.kind === "number")
    return `(${value.code}).try_into().map_err(|_| KError::CastError)?`;
  if (value.code === "_r") return "&OptRc::new(&_rrc)";
  return isCopy(value.held) || value.held.kind === "stream" || value.held.kind === "any"
    ? owned(value)
    : borrowed(value);
}

/** The parent that a field gives to its type. */
function parentOf(compiler: Scala, type: Scala): { value: Value; code: string } | undefined {
  const forced = getOptional(type, "forcedParent");
  if (!forced) {
    const held = structOf(get(get(compiler, "typeProvider"), "nowClass"));
    return { value: fresh(`${selfName()}._self.get()?`, held), code: `${selfName()}._self.clone()` };
  }
  if (classOf(forced) === "Bool") return undefined;
  const value = valueAt(get(compiler, "translator"), forced);
  const rc = value.form === "rc" ? `${value.code}.clone()` : repaired(BORROWING, `${receiver(value)}.get()`);
  return { value, code: `SharedType::new(${rc})` };
}

/** The runtime panics without a root. It gets an empty one, which `rootOf` refuses. */
function foreignRoot(spec: Scala): string {
  const path = unmarked(pathOf(spec));
  const top = specs().types.get(formatOf(path));
  if (!top || top === spec) return "None";
  const root = `thread_local!(static ROOT: Rc<${bareName(structOf(top))}> = Rc::default());`;
  return repaired(NO_ROOT, `{ ${root} Some(ROOT.with(|root| SharedType::new(root.clone()))) }`);
}

/** The statements that tell a structure which of its arguments are absent, where it asks. */
function absentParams(translator: Scala, type: Scala, spec: Scala): string[] {
  const { definitions } = typerOf();
  const owner = definitions.types.get(unmarked(pathOf(spec)));
  return toArray(get(type, "args")).flatMap((ast, index) => {
    const param = owner && definitions.membersOf(owner).get(owner.params[index]?.id ?? "");
    const presence = param && isDemanded(param) && presenceOf(translator, typedOf(translator, ast));
    return presence ? `t.${flagOf(param)}.set(!${presence})` : [];
  });
}

function read(compiler: Scala, type: Scala, spec: Scala, io: string): string {
  const [translator, self, held] = [get(compiler, "translator"), selfName(), structOf(spec)];
  const isOwn = isOwnModule(held.module);
  const params = new Map(argumentsOf(type));
  const args = toArray(get(type, "args")).map((ast) => {
    const param = params.get(ast);
    return argument(translator, ast, true, param && heldOfType(param));
  });
  const steps = args.length > 0 ? [`t.set_params(${args.join(", ")})`] : [];
  if (isOwn) steps.push(...absentParams(translator, type, spec));
  const endian = getOptional(get(spec, "meta"), "endian");
  if (endian && classOf(endian) === "InheritedEndian") {
    const step = `t.set_endian(*${self}._is_le.borrow())`;
    steps.push(args.length > 0 ? repaired(ENDIAN, step) : step);
  }
  const [parent, wanted] = [
    isOwn ? parentOf(compiler, type) : undefined,
    heldOfParent(unmarked(pathOf(spec))),
  ];
  if (parent && wanted.kind === "any" && isDemanded(ANY_PARENT))
    steps.push(`t.${ANY_PARENT} = ${receiver(convert(parent.value, ANY))}.as_ref().map(Rc::downgrade)`);
  if (isOwn && isDemanded(SHARED_STREAMS) && !io.startsWith("&"))
    steps.push(`t.${SHARED_STREAMS} = RefCell::new(OptRc::clone(&${io === "_io" ? SHARED_STREAMS : io}))`);

  const name = bareName(held);
  const given = [
    streamReference(io),
    isOwn ? `Some(${self}._root.clone())` : foreignRoot(spec),
    parent && wanted.kind === "user" && isSame(parent.value.held, wanted) ? `Some(${parent.code})` : "None",
    ...(steps.length > 0 ? ["&f"] : []),
  ];
  if (steps.length > 0)
    emit(
      compiler,
      `let f = |t : &mut ${name}| ${steps.length > 1 ? `{ ${steps.join("; ")}; Ok(()) }` : `Ok(${steps.join()})`};`,
    );
  const method = `read_into${steps.length > 0 ? "_with_init" : ""}::<${io === "_io" ? "_" : "BytesReader"}, ${name}>`;
  emit(compiler, `let t = Self::${method}(${given.join(", ")})?.into();`);
  return "t";
}

export function repairStructs(): void {
  patch<[Scala, Scala, string, Scala]>(
    COMPILER,
    "parseExpr",
    (self, original, type, assigned, io, endian) => {
      const spec = classSpecOf(type);
      return spec ? read(self, type, spec, io) : original(type, assigned, io, endian);
    },
  );
  patch<[Scala, boolean]>(COMPILER, "translate_args", (self, _, args) =>
    toArray(args)
      .map((ast) => argument(get(self, "translator"), ast, false))
      .join(", "),
  );
}
