import type { Format } from "../../model/format.js";
import type { Details, Documentation } from "../../model/preview.js";
import { membersOf, type Described } from "../../model/type.js";
import { subjects, titleOf } from "../diff/change-log.js";
import type { Matching } from "../diff/matching.js";

const MAX_DOC_LENGTH = 10_000;
const MAX_DOC_REFS = 20;

/** The docs that differ between two revisions of a format. Without a matching, only the top-level one counts. */
export function changedDocs(
  old: Format | undefined,
  current: Format | undefined,
  matching: Matching | undefined,
): Details["docs"] {
  if (!current) return [];
  const described = [
    ...current.types.flatMap((type) => [
      { thing: type as Described, about: () => subjects.type(type) },
      ...membersOf(type).map((field) => ({ thing: field, about: () => subjects.field(type, field) })),
    ]),
    ...current.enums.flatMap((each) =>
      each.members.map((member) => ({ thing: member, about: () => subjects.member(each, member) })),
    ),
  ];
  return described.slice(0, matching ? undefined : 1).flatMap(({ thing, about }) => {
    const earlier = matching ? matching.oldOf(thing) : old?.types[0];
    if (keyOf(earlier) === keyOf(thing)) return [];
    return { name: titleOf(about()), before: documentationOf(earlier), after: documentationOf(thing) };
  });
}

const keyOf = (thing: Described | undefined) =>
  JSON.stringify([thing?.doc?.trim() ?? "", thing?.docRefs ?? []]);

const shortened = (text: string) =>
  text.length > MAX_DOC_LENGTH ? `${text.slice(0, MAX_DOC_LENGTH)}…` : text;

function documentationOf(thing: Described | undefined): Documentation | undefined {
  if (!thing?.doc && !thing?.docRefs) return undefined;
  return {
    doc: thing.doc && shortened(thing.doc),
    docRefs: (thing.docRefs ?? []).slice(0, MAX_DOC_REFS).map(shortened),
  };
}
