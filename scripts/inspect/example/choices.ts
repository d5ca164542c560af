import type { DataType, Field } from "../../model/type.js";
import { typesIn, type Goal, type Trail } from "./goals.js";
import { neighbours } from "./inverses.js";
import type { Course, Option } from "./plan.js";
import { truth, type Aim } from "./solver.js";
import type { Subject } from "./subject.js";
import { isSame, type Scalar, type Term } from "./terms.js";
import { lineOf, type Struct } from "./values.js";

/** What kind of file a run is after. */
export interface Style {
  /** A `plain` file is the smallest that shows the format. The others look for goals, and have odd values. */
  isPlain: boolean;
  /** Options of equal promise are taken at random, and not by their cost. */
  isShuffled: boolean;
  /** Only a few types are sought, so each way towards them is worth another run. */
  isFocused?: boolean;
  /** After this many values, a run only tries to end. */
  ambition: number;
}

/** A case of a switch. One with no `label` is the default. */
export interface Case {
  name: string;
  label: Term | undefined;
  type: DataType | undefined;
}

/** Whether an array has another item. A `forced` one comes only because the array cannot end yet. */
export type Next = "wanted" | "forced" | "none";

const DEEPEST = 14;

/** Which way a run goes, where the bytes leave it a choice. */
export class Choices {
  /** The values read so far. */
  steps = 0;

  constructor(
    private readonly subject: Subject,
    private readonly course: Course,
    private readonly trail: Trail,
    readonly style: Style,
  ) {}

  /** Whether a structure should hold as little as it can, since it is deep in a recursion or the file is large. */
  isSparing(owner: Struct): boolean {
    const line = lineOf(owner);
    const rounds = line.filter(({ type }) => type === owner.type).length;
    return this.steps > this.style.ambition || line.length > DEEPEST || rounds > (this.style.isPlain ? 1 : 2);
  }

  isPresent(owner: Struct, field: Field, condition: Term): boolean {
    if (condition.kind === "constant") return condition.value === true;
    const { course, trail } = this;
    const at = { type: owner.type.path, field: field.id };
    const isSparing = this.isSparing(owner);
    const isNew = !isSparing && trail.isOpen({ kind: "field", ...at });
    const isUntried = trail.isOpen({ kind: "absence", ...at });
    const isFirst =
      isNew ||
      (!isSparing &&
        (this.promises(owner, field) ? !isUntried || this.coin("if") : !isUntried && this.coin("if")));
    const options: Option[] = [
      { name: "present", aims: truth(condition), isWanted: isNew },
      { name: "absent", aims: truth(condition, false), isWanted: isSparing && typesIn(field).length > 0 },
    ];
    const { name } = course.decide("if", isFirst ? options : options.reverse(), "its `if` has no value");
    course.memory.pin(condition);
    return name === "present";
  }

  /** `goal` is the one that a case reaches, but for its value. */
  whichCase(owner: Struct, on: Term, cases: Case[], goal?: Goal): Case {
    const { course, trail, subject } = this;
    const { memory, plan, place } = course;
    const labels = cases.map(({ label }) => label && memory.valueOf(label));
    const caseOf = (value: Scalar | undefined) =>
      cases[labels.findIndex((label) => label !== undefined && isSame(label, value))] ??
      cases.find(({ label }) => !label);
    for (const { label } of cases) if (label) memory.pin(label);
    const fixed = on.kind === "constant" && caseOf(on.value);
    if (fixed) return fixed;

    const isSparing = this.isSparing(owner);
    const ranked = cases.map((each, index) => {
      const type = each.type?.kind === "user" ? each.type.path : undefined;
      const isNew = !isSparing && goal !== undefined && trail.isOpen({ ...goal, value: each.name });
      const leadsOn = !isSparing && type !== undefined && trail.leadsOn(type);
      const label = labels[index];
      const targets = label === undefined ? this.otherValues(on, labels) : [label];
      const aims = targets.map((target): Aim => ({
        term: on,
        target,
        accepts: (value) => value !== undefined && caseOf(value) === each,
      }));
      const cost = each.type ? subject.costOf(each.type) : 0;
      const order =
        this.style.isShuffled && !isSparing ? plan.random(`${place.path} ${each.name}`, 1000) : cost;
      // A named case says more about a format than the default does.
      const rank = isNew ? Number(!each.label) : leadsOn ? 2 : each.label || isSparing ? 3 : 4;
      return {
        each,
        rank,
        order,
        option: {
          name: each.name,
          aims,
          type,
          isWanted: isNew || (leadsOn && this.style.isFocused === true),
        },
      };
    });
    ranked.sort((a, b) => a.rank - b.rank || (a.order < b.order ? -1 : Number(a.order > b.order)));
    const option = course.decide(
      "case",
      ranked.map(({ option }) => option),
      "no case of its switch can match",
    );
    const taken = ranked.find((entry) => entry.option === option)?.each as Case;
    memory.pin(on, (value) => value !== undefined && caseOf(value) === taken);
    return taken;
  }

  /** Gives what decides, before each item of an array, whether there is one. `isLast` says that there is none. */
  loop(owner: Struct, field: Field): (index: number, isLast: Term, isMore?: Term) => Next {
    const { course, trail, style } = this;
    const { path } = course.place;
    const random = (what: string, count: number) => course.plan.random(`${path} ${what}`, count);
    const least = style.isPlain ? 1 : ([1, 1, 2, 2, 3, 0][random("items", 6)] ?? 1);
    const patience = 1 + random("patience", 3);
    let [news, idle] = [trail.news, 0];
    return (index, isLast, isMore) => {
      if (isLast.kind === "constant" && isMore?.kind !== "operation")
        return isLast.value === true || (isMore?.kind === "constant" && !isMore.value)
          ? "none"
          : index < least
            ? "wanted"
            : "forced";
      idle = trail.news > news || index === 0 ? 0 : idle + 1;
      news = trail.news;
      const isSparing = this.isSparing(owner);
      const isPromising = !isSparing && this.promises(owner, field) && idle < patience;
      // Making an item the last one may take from it what it has just reached.
      const isWorthKeeping = !isMore && idle === 0;
      const goesOn = isPromising || (!isSparing && (index < least || isWorthKeeping));
      const options: Option[] = [
        {
          name: "more",
          aims: isMore ? truth(isMore) : truth(isLast, false),
          isWanted: isPromising && index === 0,
        },
        // Only another run can make the item that was just read the last one.
        {
          name: "last",
          aims: truth(isLast),
          isWanted: !goesOn && (!isMore || index > 64 || isSparing),
          isNeeded: !goesOn && !isMore && idle > 8,
        },
      ];
      const { name } = course.decide(
        "item",
        goesOn ? options : options.reverse(),
        "its items never end",
        `${path}[${index}]`,
      );
      course.memory.pin(name === "more" ? (isMore ?? isLast) : isLast);
      return name === "last" ? "none" : goesOn ? "wanted" : "forced";
    };
  }

  private promises(owner: Struct, field: Field): boolean {
    const { trail } = this;
    const at = { type: owner.type.path, field: field.id };
    const cases = field.type.kind === "switch" ? field.type.cases : [];
    return (
      trail.isOpen({ kind: "field", ...at }) ||
      cases.some(({ value }) => trail.isOpen({ kind: "case", ...at, value })) ||
      typesIn(field).some((type) => trail.leadsOn(type))
    );
  }

  private coin(what: string): boolean {
    const { plan, place } = this.course;
    return this.style.isShuffled && plan.random(`${place.path} ${what}`, 2) === 0;
  }

  /** Some values that no label has. */
  private otherValues(on: Term, labels: (Scalar | undefined)[]): Scalar[] {
    const known = [this.course.memory.valueOf(on), ...labels.slice(0, 8), ...labels.slice(-3)].flatMap(
      (value) => value ?? [],
    );
    const near = known.flatMap((value) => neighbours(value, () => true).slice(0, 3));
    return near.filter((value) => !labels.some((label) => isSame(label, value))).slice(0, 8);
  }
}
