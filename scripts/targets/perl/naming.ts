import {
  asWritten,
  enumConstant,
  inRoles,
  MEMBER_ROLES,
  upperCamel,
  upperSnake,
  words,
  type Naming,
} from "../../model/naming.js";

/** The packages that a parser's process has loaded, or that act on the system as they are constructed. */
const libraries = words(`
  CORE Carp Compress Config DirHandle DynaLoader Encode Errno Exporter Fcntl File FileHandle IO IPC Internals List
  MIME Net POSIX PerlIO Scalar SelectSaver Storable Symbol UNIVERSAL XSLoader`);

export const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: {
    ...inRoles(MEMBER_ROLES, words("from_file new")),
    format: words("Carp Compress Config Encode Exporter Fcntl"),
  },
  // `use` calls the `import` of the top-level package.
  isTaken: (name, { field, owner, format }) =>
    name === "import" && Boolean(field) && owner.path === format.id,
  declares(name, site) {
    if (site.role === "enum") return [];
    return [site.role === "enumMember" ? `$${enumConstant(name, site)}` : name];
  },
  sharesEnumMembers: true,
  isLibrary: ([root = ""]) => libraries.has(upperCamel(root)),
};
