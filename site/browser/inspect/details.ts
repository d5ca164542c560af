import { describeFailure, offsetText } from "../../../scripts/inspect/failure.js";
import type { Selection } from "../../../scripts/inspect/tree/view-model.js";
import { anchors } from "../../../scripts/model/addresses.js";
import { formatOf } from "../../../scripts/model/format.js";
import { count } from "../../../scripts/text.js";
import { element } from "../dom.js";

/** The address of a format's overview, or undefined where the site has none. */
export type PageOf = (id: string) => string | undefined;

/** Text with its backticked parts as code. Nothing in it becomes HTML. */
export const withCodeElements = (text: string): (Node | string)[] =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));

function placeText({ span, bits, sources, failure }: Selection): string | undefined {
  if (!span || (failure && span.start === span.end)) return undefined;
  const within = span.source === 0 ? undefined : sources.find(({ id }) => id === span.source)?.label;
  const offset = offsetText({ offset: span.start, ...(within && { within }) });
  return `${bits ? count(bits.count, "bit") : count(span.end - span.start, "byte")} at ${offset}`;
}

/** Markdown joins the lines of a paragraph, but not those of a list or an indented block. */
const paragraphsOf = (doc: string) =>
  doc.split(/\n\s*\n/).map((text) => text.replace(/\n(?![\s*|-]|\d+\.)/g, " "));

/** What the panel below the tree says of the selected value. */
export function describeSelection(selection: Selection, pageOf: PageOf): HTMLElement[] {
  const { path, typeName, value, hex, docs, reference, failure } = selection;
  const page = reference && pageOf(formatOf(reference.type));
  const heading = element(
    "p",
    { className: "details-heading" },
    element("code", { className: "details-path" }, path),
    element("span", { className: "muted" }, [typeName, placeText(selection)].filter(Boolean).join(", ")),
  );
  if (reference && page !== undefined)
    heading.append(
      element("a", { href: `${page}#${anchors.field(reference.type, reference.id)}` }, "In the reference"),
    );
  return [
    heading,
    value !== "" &&
      element("p", { className: "details-value" }, element("bdi", {}, hex ? `${value} = ${hex}` : value)),
    failure && element("p", { className: "details-failure" }, ...withCodeElements(describeFailure(failure))),
    ...docs
      .flatMap(paragraphsOf)
      .map((text) => element("p", { className: "doc", dir: "auto" }, ...withCodeElements(text))),
  ].filter((part) => typeof part === "object");
}
