import { enableOffsetFinder } from "./offset-finder.js";

enableOffsetFinder();

const viewer = document.querySelector<HTMLElement>(".diagram-viewer");
if (viewer) {
  const observer = new IntersectionObserver(
    async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      await (await import("./diagram.js")).enableDiagram(viewer);
    },
    { rootMargin: "300px" },
  );
  observer.observe(viewer);
}
