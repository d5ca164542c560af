import {
  EncodedTokenMetadata,
  Registry,
  type IOnigLib,
  type IRawGrammar,
  type StateStack,
  type StateStackImpl,
} from "shiki/textmate";
import theme from "shiki/themes/github-light-default.mjs";
import { classOfColour } from "./palette.js";

/** Gives each character's class, or a space, and the state after the line. The first line has no state. */
export type Tokenize = (line: string, stack: StateStack | null) => { classes: string; stack: StateStack };

/** Shiki's tokenizer and theme for one grammar. */
export function createTokenizer(source: IRawGrammar, onigLib: IOnigLib): Tokenize {
  const registry = new Registry({
    onigLib,
    theme: { settings: theme.tokenColors ?? [] },
    loadGrammar: (scope) => (scope === source.scopeName ? source : null),
  });
  const grammar = registry.loadGrammar(source.scopeName);
  if (!grammar) throw new Error(`the grammar ${source.scopeName} did not load`);
  const names = registry.getColorMap().map((colour) => classOfColour[colour.toLowerCase()]);
  return (line, stack) => {
    const { tokens, ruleStack } = grammar.tokenizeLine2(line, stack);
    let classes = "";
    // Tokens are pairs of a start and a style.
    for (let index = 0; index < tokens.length; index += 2) {
      const name = names[EncodedTokenMetadata.getForeground(tokens[index + 1] ?? 0)];
      classes = classes.padEnd(tokens[index + 2] ?? line.length, name ?? " ");
    }
    return { classes, stack: ruleStack };
  };
}

/** The innermost frame of a stack as text, and the stack below it. Equal frames treat every line alike. */
export function splitStack(stack: StateStack): { top: string; below: StateStack | null } {
  const { ruleId, endRule, beginRuleCapturedEOL, ...frame } = (stack as StateStackImpl).toStateStackFrame();
  const scopes = [frame.nameScopesList, frame.contentNameScopesList].map((list) =>
    list.map((entry) => entry.scopeNames),
  );
  return {
    top: JSON.stringify([ruleId, endRule, beginRuleCapturedEOL, scopes]),
    below: (stack as StateStackImpl).parent,
  };
}
