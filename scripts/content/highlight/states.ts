import type { StateStack } from "shiki/textmate";
import { ByteCache } from "./byte-cache.js";
import { spansOf, type Span } from "./html.js";
import { shorten } from "./repeats.js";
import { splitStack, type Tokenize } from "./tokenizer.js";

/** A state of the grammar between two lines. */
export interface State {
  stack: StateStack | null;
  /** What each shape seen so far does in this state. */
  steps: ByteCache<Step>;
  /** The states that have one more frame, by that frame. */
  inner: Map<string, State>;
}

export interface Step {
  shape: string;
  /** An estimate of the work of tokenizing, in characters. */
  cost: number;
  /** The last budget that paid the cost. */
  paidBy: object | undefined;
  outcome: { spans: Span[]; next: State } | undefined;
}

/** The cost of the shortest line. */
export const MIN_COST = 10;

/** The tokenizer walks its whole stack for every line, so past this depth a text starts afresh. */
const MAX_DEPTH = 400;

/** A grammar's states, found on demand. `hold` is told roughly how many bytes each finding takes. */
export class States {
  /** Before a text's first line. */
  readonly start: State;
  readonly #known = new WeakMap<StateStack, State>();

  constructor(
    private readonly tokenize: Tokenize,
    private readonly hold: (bytes: number) => void,
  ) {
    this.start = this.#newState(null);
  }

  /** Tokenizes one of a state's steps, unless that was done before. */
  take(state: State, step: Step): NonNullable<Step["outcome"]> {
    if (step.outcome) return step.outcome;
    const { text, restore } = shorten(step.shape);
    const { classes, stack } = this.tokenize(text, state.stack);
    const spans = spansOf(step.shape, restore(classes));
    this.hold(200 + 60 * spans.length);
    return (step.outcome = { spans, next: stack.depth > MAX_DEPTH ? this.start : this.#stateOf(stack) });
  }

  readonly #newStep = (shape: string): Step => {
    const { length } = shorten(shape).text;
    this.hold(200 + shape.length);
    return {
      shape,
      cost: Math.ceil(MIN_COST + length + length ** 2 / 1000),
      paidBy: undefined,
      outcome: undefined,
    };
  };

  #newState(stack: StateStack | null): State {
    this.hold(1500);
    return { stack, steps: new ByteCache(this.#newStep), inner: new Map() };
  }

  #stateOf(stack: StateStack | null): State {
    if (!stack) return this.start;
    let state = this.#known.get(stack);
    if (state) return state;
    const { top, below } = splitStack(stack);
    const { inner } = this.#stateOf(below);
    state = inner.get(top) ?? this.#newState(stack);
    inner.set(top, state);
    this.#known.set(stack, state);
    return state;
  }
}
