import type { Node } from "oniguruma-parser/parser";
import { charactersOf } from "./regex.js";

/** What a line must contain for a regex to match in it: one text of each list, in lower case. */
export type Needs = string[][];

interface Facts {
  /** Every text that the node can consume, where they are few enough to list. */
  texts?: string[] | undefined;
  needs: Needs;
}

const MAX_TEXTS = 200;
const MAX_LISTS = 4;

/** Texts without which a regex cannot match. It may leave some out, but never lists one wrongly. */
export const needsOf = (regex: Node): Needs => ranked(factsOf(regex)).slice(0, MAX_LISTS);

function factsOf(node: Node): Facts {
  switch (node.type) {
    case "Regex":
    case "Group":
    case "CapturingGroup":
      return either(node.body.map(factsOf));
    case "Alternative":
      return inSequence(node.body.map(factsOf));
    case "LookaroundAssertion":
      return { texts: [""], needs: node.negate ? [] : ranked(either(node.body.map(factsOf))) };
    case "Assertion":
    case "Directive":
      return { texts: [""], needs: [] };
    case "Quantifier": {
      const body = factsOf(node.body);
      if (node.min > 0) return { needs: ranked(body) };
      return { texts: node.max === 1 ? body.texts?.concat("") : undefined, needs: [] };
    }
    default:
      return { texts: charactersOf(node)?.map((character) => character.toLowerCase()), needs: [] };
  }
}

function inSequence(parts: Facts[]): Facts {
  const needs = parts.flatMap((part) => part.needs);
  let [run, isWhole] = [[""], true];
  for (const { texts } of parts) {
    if (texts && run.length * texts.length <= MAX_TEXTS) {
      run = run.flatMap((start) => texts.map((text) => start + text));
    } else {
      needs.push(run);
      [run, isWhole] = [texts ?? [""], false];
    }
  }
  return isWhole ? { texts: run, needs } : { needs: [...needs, run] };
}

function either(options: Facts[]): Facts {
  if (options.length === 1 && options[0]) return options[0];
  const isListed = options.every(({ texts }) => texts);
  return {
    texts: isListed ? options.flatMap(({ texts }) => texts ?? []) : undefined,
    needs: [options.flatMap((option) => ranked(option)[0] ?? "")],
  };
}

/** A guess at the share of lines that contain one of the texts. */
const likelihood = (texts: string[]) =>
  texts.reduce((sum, text) => sum + (/^[\w\s]*$/.test(text) ? 1 : 0.2) / 4 ** text.length, 0);

/** The lists that rule something out, the most telling first. */
function ranked({ texts, needs }: Facts): Needs {
  const lists = (texts ? [texts, ...needs] : needs).filter((list) => !list.includes(""));
  const distinct = new Map(lists.map((list) => [list.join("\0"), [...new Set(list)]]));
  return [...distinct.values()].sort((a, b) => likelihood(a) - likelihood(b));
}
