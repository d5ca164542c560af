import { partsOf } from "../../model/type.js";
import { asWritten, inRoles, MEMBER_ROLES, upperCamel, words, type Naming } from "../../model/naming.js";

const keywords = words(`
  abstract as async await become box break const continue crate do dyn else enum extern false final fn for
  if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait
  true try type typeof unsafe unsized use virtual where while yield`);

/** The keywords that have no raw form. */
const paths = words("crate self super");

/** Every value is reached through an `OptRc`, whose own methods come first. */
const pointerMethods = words("clone get get_mut get_value is_none");

const prelude = words(`
  BytesReader Cell Clone Default From Into KError KResult KStream KStruct KStructUnit OptRc Option Rc Ref
  RefCell S Self SharedType String TryFrom TryInto ValidationFailedError ValidationKind Vec Weak`);

export const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: upperCamel,
  // Every enum gets a variant `Unknown` for the values that it does not list.
  reserved: {
    ...inRoles(MEMBER_ROLES, words(...paths, ...pointerMethods)),
    format: prelude,
    enumMember: words("Self Unknown"),
  },
  isTaken: (name, { field, owner }) => name === "set_params" && Boolean(field) && owner.params.length > 0,
  escaped: { roles: MEMBER_ROLES, words: keywords, as: (word) => `r#${word}` },
  reservedModules: words(...keywords, "kaitai std"),
  declares(name, { role, field }) {
    if (!field) return [name];
    const names = role === "instance" ? [name, `f_${name}`] : [name];
    const kinds = partsOf(field.type).map(({ kind }) => kind);
    if (field.process || (field.extent && kinds.includes("user"))) names.push(`${name}_raw`);
    // A switch gets an enum of its own, named like a nested type.
    if (field.type.kind === "switch") names.push(upperCamel(name) + (/_+$/.exec(name)?.[0] ?? ""));
    const isNumberSwitch =
      field.type.kind === "switch" && kinds.slice(1).every((kind) => /int|float|bits/.test(kind));
    return isNumberSwitch && role === "field" && !field.repeat ? [...names, `${name}_enum`] : names;
  },
};
