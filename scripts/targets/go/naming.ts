import { inRoles, lowerCamel, MEMBER_ROLES, upperCamel, words, type Naming } from "../../model/naming.js";

/** The package of every repaired Go file. */
export const GO_PACKAGE = "formats";

const keywords = words(`
  break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var`);

/** `go build` leaves out a file whose name ends in one of these, unless it builds for that platform. */
const constraints = words(`
  386 aix amd64 amd64p32 android arm arm64 arm64be armbe darwin dragonfly freebsd hurd illumos ios js linux
  loong64 mips mips64 mips64le mips64p32 mips64p32le mipsle nacl netbsd openbsd plan9 ppc ppc64 ppc64le riscv
  riscv64 s390 s390x solaris sparc sparc64 test wasip1 wasm windows zos`);

export const naming: Naming = {
  member: upperCamel,
  type: upperCamel,
  enumMember: upperCamel,
  reserved: inRoles(MEMBER_ROLES, words("Read")),
  isTaken: (name, { field, owner }) => name === "String" && Boolean(field && owner.toStringExpression),
  // Only a constructor's argument and an instance's private field are in lower case.
  escaped: { roles: ["param", "instance"], words: keywords, spelled: lowerCamel, as: (word) => `${word}_` },
  reservedModules: { has: (id) => constraints.has(/_([^_]+)$/.exec(id)?.[1] ?? "") },
  declares: (name, { field }) => [field ? `.${name}` : name],
};
