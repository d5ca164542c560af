import type { Node } from "oniguruma-parser/parser";
import { charactersOf } from "./regex.js";

/** Stands for any letters, so that `*_t` is every word with that ending. */
const ANY = "*";

const MAX_OPEN = 3000;
const isWordCharacter = (character: string) => /\w/.test(character);

/** The words that a regex spells out: `a(?:nd|s)|\w+_t` gives `and`, `as` and `*_t`. */
export function wordsOf(regex: Node): Set<string> {
  const words = new Set<string>();
  const close = (open: string[], ending = "") => open.forEach((word) => words.add(word + ending));

  /** Takes the unfinished words before a node, and gives those after it. */
  function walk(node: Node, open: string[]): string[] {
    switch (node.type) {
      case "Regex":
      case "Group":
      case "CapturingGroup":
        return [...new Set(node.body.flatMap((option) => walk(option, open)))];
      case "Alternative":
        return node.body.reduce((before, part) => walk(part, before), open);
      case "LookaroundAssertion":
        for (const option of node.body) close(walk(option, [""]));
        return open;
      case "Directive":
        return open;
      case "Quantifier": {
        const isRun = node.max > 1 && charactersOf(node.body)?.some(isWordCharacter);
        const after = isRun ? anyLetters(open) : walk(node.body, open);
        return node.min === 0 ? [...new Set([...open, ...after])] : after;
      }
      default: {
        const letters = charactersOf(node)?.filter(isWordCharacter);
        if (letters?.length && open.length * letters.length <= MAX_OPEN)
          return open.flatMap((word) => letters.map((letter) => word + letter));
        if (matchesLetters(node)) return anyLetters(open);
        close(open);
        return [""];
      }
    }
  }

  function anyLetters(open: string[]): string[] {
    close(open);
    close(open, ANY);
    return [ANY];
  }

  close(walk(regex, [""]));
  return words;
}

function matchesLetters(node: Node): boolean {
  if (node.type === "CharacterSet") return !node.negate && /^(word|posix|property)$/.test(node.kind);
  if (node.type === "CharacterClassRange") return isWordCharacter(String.fromCodePoint(node.min.value));
  return node.type === "CharacterClass" && !node.negate && node.body.some(matchesLetters);
}
