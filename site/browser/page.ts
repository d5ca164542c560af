// What every page runs. Search and the diagram viewer load when they are first used.
import { enableCopy } from "./copy.js";
import { filled } from "./filled.js";
import { enableLineLinks, enableShowAll } from "./listing.js";
import { followScroll, revealTarget } from "./outline.js";
import { carryLanguage, dismissLanguages, enableThemeSwitch } from "./preferences.js";
import { enableSearch } from "./search/open.js";

enableThemeSwitch();
carryLanguage();
dismissLanguages();
enableSearch();
enableCopy();
enableShowAll();
void filled.then(() => {
  enableLineLinks();
  followScroll();
  revealTarget();
});
