import type { Chosen } from "../../scripts/model/variants/choices.js";

/** The class of an option's radio button is `pick-` and this; of what shows only with that option, `when-` and this. */
export const optionKey = (choice: number, option: number): string => `${choice}${option}`;

/** What `show` gives for the variants, each with the classes that hide it unless it is chosen. Choices that make no difference are left out. */
export function byChoice<Shape, Shown>(
  { choices, variants }: Chosen<Shape>,
  show: (variant: Chosen<Shape>["variants"][number]) => Shown,
): { shown: Shown; classes: string }[] {
  const all = variants.map((variant) => ({ picks: variant.picks, shown: show(variant) }));
  const texts = new Map(
    choices.length > 0 ? all.map(({ picks, shown }) => [picks.join(), JSON.stringify(shown)]) : [],
  );
  const matters = choices.map((_, choice) =>
    all.some(({ picks }) => texts.get(picks.join()) !== texts.get(picks.with(choice, 0).join())),
  );
  return all
    .filter(({ picks }) => picks.every((option, choice) => matters[choice] || option === 0))
    .map(({ picks, shown }) => ({
      shown,
      classes: picks
        .flatMap((option, choice) => (matters[choice] ? `when-${optionKey(choice, option)}` : []))
        .join(" "),
    }));
}
