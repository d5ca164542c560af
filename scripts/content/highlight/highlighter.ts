import type { RegexEngine } from "shiki/types";
import { limits } from "../../limits.js";
import { createEngine } from "./engine.js";
import type { HtmlWriter, Span } from "./html.js";
import { forEachLine } from "./bytes.js";
import type { PreparedGrammar } from "./prepare.js";
import { Shape } from "./shape.js";
import { standInsFor } from "./stand-ins.js";
import { MIN_COST, States } from "./states.js";
import { createTokenizer } from "./tokenizer.js";

/**
 * Highlights one language. A line gets the colours that Shiki gives its shape, never those of an earlier
 * line with that shape, so the caches only save time: they cannot change a result.
 */
export class Highlighter {
  /** An estimate of what the caches hold. */
  bytesHeld = 0;
  /** Frees the compiled regexes, which the garbage collector cannot reach. */
  readonly dispose: () => void;
  readonly #shape: Shape;
  readonly #states: States;

  constructor(prepared: PreparedGrammar, oniguruma: RegexEngine) {
    const hold = (bytes: number) => void (this.bytesHeld += bytes);
    const engine = createEngine(oniguruma, prepared.needs, hold);
    const keepsIndent = prepared.grammar.scopeName === "source.yaml";
    this.dispose = engine.dispose;
    this.#shape = new Shape(standInsFor(prepared), keepsIndent);
    this.#states = new States(createTokenizer(prepared.grammar, engine), hold);
  }

  /** Writes each line. Lines past the limits stay plain. */
  highlight(source: Buffer, maxLines: number, writer: HtmlWriter): void {
    const shape = this.#shape;
    const budget = { left: limits.highlightWork };
    let state = this.#states.start;
    const colour = (start: number, end: number): Span[] => {
      // Shiki skips empty lines too.
      if (start === end || end - start > limits.highlightLineBytes || budget.left < MIN_COST) return [];
      shape.read(source, start, end);
      const step = state.steps.get(shape.bytes, 0, shape.length);
      // A text pays once for each step, cached or not: where it runs out must not depend on earlier texts.
      if (step.paidBy !== budget) {
        const isAffordable = step.cost <= budget.left;
        budget.left -= isAffordable ? step.cost : MIN_COST;
        if (!isAffordable) return [];
        step.paidBy = budget;
      }
      const { spans, next } = this.#states.take(state, step);
      state = next;
      return spans;
    };
    forEachLine(source, maxLines, (start, end) =>
      writer.writeLine(start, end, shape.places, colour(start, end)),
    );
  }
}
