/** A shape with its long repeats cut short, and the way to colour the whole from that. */
export interface Shortened {
  text: string;
  /** Takes a class for each character of `text`, and gives one for each character of the shape. */
  restore(classes: string): string;
}

const REPEAT = /(.{1,48}?)\1{4,}/g;
const MIN_LENGTH = 160;

const count = (text: string, pattern: RegExp) => text.split(pattern).length - 1;

/** Whether the grammar's state can be expected to be the same after `unit` as before it. */
const isBalanced = (unit: string) =>
  count(unit, /[([{]/) === count(unit, /[)\]}]/) &&
  count(unit, /"/) % 2 === 0 &&
  !/[<']|^[>\\\s]+$/.test(unit);

/** Keeps three turns of each repeat, as in a long array, where tokenizing would take quadratic time. */
export function shorten(shape: string): Shortened {
  const cuts: { at: number; unit: number; times: number }[] = [];
  let removed = 0;
  const cut = (run: string, unit: string, start: number) => {
    if (!isBalanced(unit)) return run;
    const times = run.length / unit.length - 3;
    cuts.push({ at: start - removed + 2 * unit.length, unit: unit.length, times });
    removed += times * unit.length;
    return unit.repeat(3);
  };
  return {
    text: shape.length < MIN_LENGTH ? shape : shape.replace(REPEAT, cut),
    restore(classes) {
      let [whole, copied] = ["", 0];
      for (const { at, unit, times } of cuts) {
        whole += classes.slice(copied, at) + classes.slice(at - unit, at).repeat(times);
        copied = at;
      }
      return whole + classes.slice(copied);
    },
  };
}
