/** The class for each colour of Shiki's github-light-default; site/styles/syntax.css adds the dark ones. */
export const classOfColour: Readonly<Record<string, string>> = {
  "#6e7781": "c", // comment
  "#cf222e": "k", // keyword
  "#0550ae": "n", // number, constant, built-in
  "#953800": "v", // type name, variable
  "#8250df": "f", // function
  "#116329": "t", // tag, key
  "#0a3069": "s", // string
  "#82071e": "x", // invalid
};
