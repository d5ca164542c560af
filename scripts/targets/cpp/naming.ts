import { formatOf, nameOf } from "../../model/format.js";
import type { Field } from "../../model/type.js";
import {
  asWritten,
  enumConstant,
  inRoles,
  MEMBER_ROLES,
  TYPE_ROLES,
  upperSnake,
  words,
  type Naming,
} from "../../model/naming.js";

const keywords = words(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t class compl
  const const_cast constexpr continue decltype default delete do double dynamic_cast else enum explicit
  export extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq
  nullptr operator or or_eq private protected public register reinterpret_cast return short signed sizeof
  static static_assert static_cast struct switch template this thread_local throw true try typedef typeid
  typename union unsigned using virtual void volatile wchar_t while xor xor_eq`);

/** Macros of the standard headers and of GCC that an accessor or an enum's constant may be named like. */
const macros = words(`
  alloca errno htobe16 htobe32 htobe64 htole16 htole32 htole64 linux offsetof unix BIG_ENDIAN BYTE_ORDER
  CHAR_BIT CHAR_MAX CHAR_MIN CLOCK_MONOTONIC CLOCK_REALTIME EXIT_FAILURE EXIT_SUCCESS FD_CLR FD_SET FD_ZERO
  FILENAME_MAX INT_MAX INT_MIN LC_ALL LC_NAME LC_TIME LINE_MAX LITTLE_ENDIAN LONG_MAX LONG_MIN NAME_MAX
  PATH_MAX RAND_MAX SCHED_FIFO SCHED_OTHER SEEK_CUR SEEK_DATA SEEK_END SEEK_SET SIZE_MAX TIME_UTC TMP_MAX`);

const typedefs = words(`
  blkcnt_t blksize_t clock_t clockid_t cpu_set_t dev_t div_t error_t fpos_t gid_t id_t ino_t intmax_t
  intptr_t key_t locale_t mode_t nlink_t off_t pid_t ptrdiff_t quad_t register_t size_t ssize_t time_t
  timer_t uid_t uintptr_t wint_t`);

const integers = words("int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t");

export const naming: Naming = {
  member: asWritten,
  type: (id) => `${id}_t`,
  enumMember: upperSnake,
  reserved: {
    ...inRoles(MEMBER_ROLES, words(...keywords, ...macros)),
    ...inRoles(TYPE_ROLES, keywords),
    format: words(...keywords, ...typedefs, ...integers),
  },
  isTaken(name, site) {
    if (site.role === "enumMember") return macros.has(enumConstant(name, site));
    return site.role !== "format" && [nameOf, formatOf].some((idOf) => name === `${idOf(site.owner.path)}_t`);
  },
  shadowing: inRoles(["type", "enum", ...MEMBER_ROLES], integers),
  declares(name, site) {
    const { role, field } = site;
    if (!field) return [role === "enumMember" ? enumConstant(name, site) : name];
    const isNullable = field.condition !== undefined || isOpenSwitch(field);
    return [
      name,
      `m_${name}`,
      ...(role === "instance" ? [`f_${name}`] : []),
      ...(isNullable ? [`n_${name}`] : []),
    ];
  },
  sharesEnumMembers: true,
};

const isOpenSwitch = ({ type }: Field) =>
  type.kind === "switch" && type.cases.every(({ value }) => value !== "_");
