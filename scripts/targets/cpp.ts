import type { Target } from "./target.js";

export const cpp11: Target = {
  id: "cpp_stl_11",
  name: "C++11",
  grammar: "cpp",
  compiler: { language: "cpp_stl", cpp11: true },
};

export const cpp98: Target = {
  id: "cpp_stl_98",
  name: "C++98",
  grammar: "cpp",
  compiler: { language: "cpp_stl" },
};
