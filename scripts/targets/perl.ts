import type { Target } from "./target.js";

export const perl: Target = {
  id: "perl",
  name: "Perl",
  grammar: "perl",
  compiler: { language: "perl" },
};
