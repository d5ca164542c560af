import {
  asWritten,
  inRoles,
  MEMBER_ROLES,
  upperCamel,
  upperSnake,
  words,
  type Naming,
} from "../../model/naming.js";

export const keywords = words(`
  alias and begin break case class def do else elsif end ensure false for if in module next nil not or redo
  rescue retry return self super then true undef unless until when while yield`);

const classes = words(`
  ARGF ARGV ArgumentError Array BasicObject Binding Class Comparable Complex Data Dir ENV Encoding Enumerable
  Enumerator Errno Exception Fiber File FileTest Float GC Gem Hash IO Integer Interrupt Kaitai Kernel Marshal
  MatchData Math Method Module Monitor Mutex Numeric Object ObjectSpace Proc Process Queue Ractor Random Range
  Rational Refinement Regexp RubyVM RuntimeError Set Signal StandardError String StringIO Struct Symbol Thread
  Time TracePoint TypeError Warning Zlib`);

export const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enum: upperSnake,
  enumMember: asWritten,
  // A keyword is a valid method; only a param is also a variable.
  reserved: {
    ...inRoles(MEMBER_ROLES, words("initialize")),
    param: words(...keywords, "initialize"),
    format: words(...classes, "BEGIN END"),
    enum: words("BEGIN END"),
  },
  shadowing: { type: words("Kaitai Zlib") },
  isLibrary: ([root = ""]) => root !== "kaitai" && classes.has(upperCamel(root)),
};
