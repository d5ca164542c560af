// Runs before the first paint, so that a chosen theme does not flash.
document.documentElement.classList.add("js", "starting");
// The page's modules have run by then, so its buttons work.
document.addEventListener("DOMContentLoaded", () => document.documentElement.classList.remove("starting"));
try {
  const theme = localStorage.getItem("ksy-gallery:theme");
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
} catch {
  // Storage is blocked: the system's theme applies.
}
