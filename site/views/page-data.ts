import type { PageData } from "../../scripts/model/pages.js";

/** The data that the build handed to a page. */
export function pageData<Kind extends keyof PageData>(locals: App.Locals, kind: Kind): PageData[Kind] {
  const data = locals.pages[kind];
  if (!data) throw new Error(`${locals.file} was not given the data of a ${kind} page`);
  return data as PageData[Kind];
}
