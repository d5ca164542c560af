import { filled } from "./filled.js";
import { filterMembers, revealMember } from "./member-filter.js";
import { enableOffsetFinder } from "./offset-finder.js";
import { enableTypePreviews } from "./type-preview.js";

enableTypePreviews();
addEventListener("hashchange", revealMember);

document.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  if (target.closest(".member-filter")) filterMembers(target);
  // A variant that holds for the whole file is chosen in every type at once.
  const subject = target.closest<HTMLElement>("[data-subject]")?.dataset.subject;
  if (subject === undefined) return;
  const { top } = target.getBoundingClientRect();
  for (const group of document.querySelectorAll<HTMLElement>(`[data-subject="${CSS.escape(subject)}"]`)) {
    const options = [...group.querySelectorAll("input")];
    const same =
      options.find(({ value }) => value === target.value) ?? options.find(({ value }) => value === "_");
    if (same) same.checked = true;
  }
  scrollBy(0, target.getBoundingClientRect().top - top);
});

void filled.then(enableOffsetFinder);

const viewer = document.querySelector<HTMLElement>(".diagram-viewer");
if (viewer) {
  const observer = new IntersectionObserver(
    async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      await (await import("./diagram/viewer.js")).enableDiagram(viewer);
    },
    { rootMargin: "300px" },
  );
  observer.observe(viewer);
}
