import { limits } from "../../limits.js";
import type { Field, TypeDef } from "../../model/type.js";
import { Memory, Wishes } from "./memory.js";
import { Solver, type Aim } from "./solver.js";

/** One way to go on: a case, an outcome of an `if`, or one more item. */
export interface Option {
  name: string;
  /** Meeting any of these takes it. */
  aims: Aim[];
  /** It is worth another run, if what has been read so far stands in its way. */
  isWanted?: boolean;
  /** It is worth undoing earlier wishes too. */
  isNeeded?: boolean;
  /** The path of the type that it reads. */
  type?: string | undefined;
}

export interface Decision {
  key: string;
  /** The same for this decision in every structure of the type. */
  kind: string;
  taken: string;
  options: Option[];
}

/** The field that is being read, and the innermost decision that led there. */
export interface Place {
  path: string;
  type: TypeDef | undefined;
  field: Field | undefined;
  decision: Decision | undefined;
}

/** A run cannot go on. It is no `Error`, as a search meets many and a stack trace is slow. */
export class Stuck {
  constructor(
    readonly place: Place,
    readonly reason: string,
    /** What to decide otherwise, and the only type that would do there. */
    readonly blame = place.decision,
    readonly wantedType?: string,
  ) {}
}

/** What the runs for one file have learnt. With the seed, it fixes all that a run does. */
export class Plan {
  wishes = new Wishes();
  /** Decisions are repeated from run to run, so that wishes keep their meaning. */
  readonly taken = new Map<string, string>();
  /** Options that led to a dead end, by decision and name. */
  readonly banned = new Map<string, Stuck>();
  readonly wishedFor = new Set<string>();

  /** `blames` counts the dead ends after each kind of option, over all the files of a search. */
  constructor(
    private readonly seed: string,
    private readonly blames: Map<string, number>,
  ) {}

  /** Whether an option has led to dead ends so often that the others should be tried first. */
  isSuspect(kind: string, name: string): boolean {
    return (this.blames.get(`${kind} ${name}`) ?? 0) >= (name === "absent" ? 1 : 4);
  }

  /** A number from 0 to below `count` that depends only on the seed and the key. */
  random(key: string, count: number): number {
    let hash = 0x811c9dc5;
    for (const text of [this.seed, key])
      for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    return ((hash ^ (hash >>> 13)) >>> 0) % count;
  }

  /** Rules out what led to each dead end. False where one follows from no decision. */
  goBack(failures: Stuck[]): boolean {
    for (const stuck of failures) {
      const { blame, wantedType } = stuck;
      if (!blame) return false;
      const lesson = `${blame.kind} ${blame.taken}`;
      if (wantedType === undefined) this.blames.set(lesson, (this.blames.get(lesson) ?? 0) + 1);
      const hasWanted = wantedType !== undefined && blame.options.some(({ type }) => type === wantedType);
      for (const { name, type } of blame.options)
        if (name === blame.taken || (hasWanted && type !== wantedType))
          this.banned.set(`${blame.key} ${name}`, stuck);
    }
    this.wishes = new Wishes();
    this.wishedFor.clear();
    return true;
  }
}

/** Makes the decisions of one run, and meets its needs: at once where it can, and else by a wish for the next run. */
export class Course {
  readonly memory: Memory;
  readonly solver: Solver;
  place: Place = { path: "", type: undefined, field: undefined, decision: undefined };
  /** Set once a wish is made. The run then goes on as a draft, only to find further wishes. */
  lastWish: Stuck | undefined;

  /** The last decision that left an option untried. */
  latest: Decision | undefined;
  private steps = 0;

  constructor(readonly plan: Plan) {
    this.memory = new Memory(plan.wishes, (steps) => {
      if ((this.steps += steps) > limits.exampleRunSteps) throw this.stuck("it takes too many steps to make");
    });
    this.solver = new Solver(this.memory);
  }

  get work(): number {
    return this.steps;
  }

  stuck(reason: string): Stuck {
    return new Stuck(this.place, reason);
  }

  /** Meets an aim without which the file is not valid. False where only the next run will. */
  need(aims: Aim[], otherwise: Stuck): boolean {
    if (this.solver.solve(aims)) return true;
    if (!this.solver.solve(aims, "wish") && !this.solver.solve(aims, "need")) throw otherwise;
    this.lastWish = otherwise;
    return false;
  }

  /** Takes the first option that can be had. What is read from here on depends on it. */
  decide(what: string, options: Option[], otherwise: string, path = this.place.path): Option {
    const { plan, solver, place } = this;
    const [key, kind] = [`${path} ${what}`, `${place.type?.path}.${place.field?.id} ${what}`];
    const earlier = plan.taken.get(key);
    const rank = ({ name }: Option) =>
      name === earlier ? 0 : what !== "item" && plan.isSuspect(kind, name) ? 2 : 1;
    const open = options
      .filter(({ name }) => !plan.banned.has(`${key} ${name}`))
      .sort((a, b) => rank(a) - rank(b));
    let wished: Option | undefined;
    const wish = (option: Option, mode: "wish" | "need") => {
      if (mode === "wish" && plan.wishedFor.has(`${key} ${option.name}`)) return false;
      plan.wishedFor.add(`${key} ${option.name}`);
      return solver.solve(option.aims, mode) && Boolean((wished = option));
    };
    const option =
      open.find(
        (each) =>
          solver.solve(each.aims) ||
          (each.isWanted && wish(each, "wish")) ||
          (each.isNeeded && wish(each, "need")),
      ) ??
      open.find((each) => wish(each, "wish")) ??
      open.find((each) => wish(each, "need"));
    if (!option) {
      const cause = options.map(({ name }) => plan.banned.get(`${key} ${name}`)).find(Boolean);
      throw new Stuck(cause?.place ?? this.place, cause?.reason ?? otherwise, this.place.decision);
    }
    plan.taken.set(key, option.name);
    this.place = { ...place, decision: { key, kind, taken: option.name, options } };
    if (!wished && open.indexOf(option) < open.length - 1) this.latest = this.place.decision;
    if (wished) this.lastWish = this.stuck(otherwise);
    return option;
  }
}
