import { parse, type Node } from "oniguruma-parser/parser";

/** Parses a regex of a TextMate grammar, whose `end` may refer to the groups of its `begin`. */
export const parseRegex = (source: string): Node =>
  parse(source, {
    rules: { captureGroup: true },
    skipBackrefValidation: true,
    skipLookbehindValidation: true,
    skipPropertyNameValidation: true,
  });

const MAX_RANGE = 8;

/** The characters that a node matches, where it is one character or a class that lists a few. */
export function charactersOf(node: Node): string[] | undefined {
  if (node.type === "Character") return [String.fromCodePoint(node.value)];
  if (node.type === "CharacterClassRange") {
    const length = node.max.value - node.min.value + 1;
    return length > MAX_RANGE
      ? undefined
      : Array.from({ length }, (_, i) => String.fromCodePoint(node.min.value + i));
  }
  if (node.type !== "CharacterClass" || node.negate || node.kind !== "union") return undefined;
  const parts = node.body.map(charactersOf);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
