import type { LanguageRegistration } from "shiki/core";

const string = {
  name: "string.quoted.double.dot",
  begin: '"',
  end: '"',
  patterns: [{ name: "constant.character.escape.dot", match: "\\\\." }],
};

const attribute = { name: "entity.other.attribute-name.dot", match: "\\b[A-Za-z_]\\w*(?=\\s*=)" };

const htmlLabel = {
  name: "meta.label.html.dot",
  begin: "<",
  end: ">",
  patterns: [
    {
      begin: "</?(\\w+)",
      beginCaptures: { 1: { name: "entity.name.tag.dot" } },
      end: ">",
      patterns: [attribute, string],
    },
    { name: "constant.character.entity.dot", match: "&(?:amp|lt|gt|quot|#\\d+);" },
  ],
};

/** A TextMate grammar for Graphviz's DOT language, which Shiki lacks. */
export const dotGrammar: LanguageRegistration = {
  name: "dot",
  scopeName: "source.dot",
  repository: {},
  patterns: [
    { name: "comment.line.dot", match: "//.*|^#.*" },
    { name: "comment.block.dot", begin: "/\\*", end: "\\*/" },
    { name: "keyword.other.dot", match: "(?i)\\b(?:strict|digraph|graph|subgraph|node|edge)\\b" },
    { name: "keyword.operator.edge.dot", match: "->|--" },
    { match: ":(\\w+)", captures: { 1: { name: "variable.port.dot" } } },
    { name: "constant.numeric.dot", match: "(?<!\\w)-?(?:\\d+(?:\\.\\d*)?|\\.\\d+)" },
    attribute,
    string,
    htmlLabel,
  ],
};
