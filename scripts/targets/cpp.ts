import { asWritten, upperSnake, words, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const keywords = words(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t class compl
  const const_cast constexpr continue decltype default delete do double dynamic_cast else enum explicit
  export extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq
  nullptr operator or or_eq private protected public register reinterpret_cast return short signed sizeof
  static static_assert static_cast struct switch template this thread_local throw true try typedef typeid
  typename union unsigned using virtual void volatile wchar_t while xor xor_eq`);

const naming: Naming = {
  member: asWritten,
  type: (id) => `${id}_t`,
  enumMember: upperSnake,
  reserved: { param: keywords, field: keywords, instance: keywords },
};

export const cpp11: Target = {
  id: "cpp_stl_11",
  name: "C++11",
  grammar: "cpp",
  compiler: { language: "cpp_stl", cpp11: true },
  naming,
};

export const cpp98: Target = {
  id: "cpp_stl_98",
  name: "C++98",
  grammar: "cpp",
  compiler: { language: "cpp_stl" },
  naming,
};
