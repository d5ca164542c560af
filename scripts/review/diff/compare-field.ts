import { BREAKS, type Change } from "../../model/change.js";
import { formatOf } from "../../model/format.js";
import type { Field, TypeDef } from "../../model/type.js";
import { aspectsOf, isSameAspect, type Aspect } from "./aspects.js";
import { breaksOfAspect, heldAs, isOtherKind } from "./breaks.js";
import { CODE, DATA, subjects, type ChangeLog } from "./change-log.js";
import { compareAccepted } from "./compare-valid.js";
import { DEFAULT_NAMES, defaultFor, followsDefault } from "./defaults.js";
import { meaningIn } from "./meaning.js";
import type { Sides } from "./side.js";
import { code, someOf, transition } from "./wording.js";

type Owned = [owner: TypeDef, field: Field];

/** Compares how fields are read. Those that only follow a changed default add up to one change. */
export class FieldComparer {
  private readonly defaults = new Map<string, { change: Change; start: string; names: Set<string> }>();

  constructor(
    private readonly sides: Sides,
    private readonly log: ChangeLog,
  ) {}

  compare(old: Owned, current: Owned): void {
    const { log } = this;
    const { before, after, ...literal } = this.differences(old, current, false);
    if (literal.names.length === 0 && !literal.accepted) return;
    // Two expressions are the same if they are as written, or once `sizeof` and the like are worked out.
    const evaluated = this.differences(old, current, true);
    const accepted = evaluated.accepted && literal.accepted;
    const differing = literal.names.filter(
      (name) => name.startsWith("case ") || evaluated.names.includes(name),
    );
    const isReplaced = (old[1].type.kind === "switch") !== (current[1].type.kind === "switch");
    const names = differing.filter((name) => {
      const [from, to] = [before.get(name), after.get(name)];
      // What goes with a switch or a repetition that is itself replaced goes without saying.
      if (isReplaced && name.startsWith("case ")) return false;
      if (!to && (name === "switch-on" || name.startsWith("repeat-"))) return false;
      return !(from && to && this.blameDefault(from, to, old, current));
    });
    const texts = names.map((name) => {
      const [from, to] = [before.get(name), after.get(name)];
      return transition((to ?? from)?.label ?? name, from?.text, to?.text);
    });
    if (accepted) texts.push(accepted.text);
    if (texts.length === 0) return;
    const kind = names.some((name) => name === "type" || name === "enum") ? "retyped" : "changed";
    const about = subjects.field(...current, old[1]);
    const [was, is] = [heldAs(old[1], this.sides.old), heldAs(current[1], this.sides.current)];
    const broken = [
      ...names.flatMap((name) => breaksOfAspect(name, before.get(name), after.get(name))),
      ...(accepted && !accepted.isLooser ? DATA : []),
      ...(isOtherKind(old[1], current[1]) || (was && is && was !== is) ? CODE : []),
    ];
    // A param is given, not read.
    const breaks = about.subject === "param" ? CODE : BREAKS.filter((what) => broken.includes(what));
    const change = log.list(about, kind, breaks, "", texts);
    if (names.length > 0) log.causes.set(current[1], change);
  }

  private differences(old: Owned, current: Owned, isEvaluated: boolean) {
    const { sides } = this;
    const [was, is] = [
      meaningIn(sides.old, ...old, isEvaluated),
      meaningIn(sides.current, ...current, isEvaluated),
    ];
    const before = aspectsOf(old[1], formatOf(old[0].path), sides.old, was);
    const after = aspectsOf(current[1], this.log.format, sides.current, is);
    const names = [...new Set([...after.keys(), ...before.keys()])].filter(
      (name) => !isSameAspect(before.get(name), after.get(name)),
    );
    return { before, after, names, accepted: compareAccepted([old[1], was], [current[1], is]) };
  }

  /** Adds the field to the change of a default, if that is the whole difference. */
  private blameDefault(from: Aspect, to: Aspect, [oldOwner]: Owned, [owner, field]: Owned): boolean {
    const key = to.setting?.key;
    if (!key || from.key !== to.key) return false;
    const before = defaultFor(this.sides.old, oldOwner.path, key);
    const after = defaultFor(this.sides.current, owner.path, key);
    if (!followsDefault(from, before) || !followsDefault(to, after)) return false;

    // The inner of the two declarations is the one that was added, removed or edited.
    const formerly = this.sides.old.latestPath("types", before.declaredIn ?? "");
    const path = formerly.length > (after.declaredIn ?? "").length ? formerly : (after.declaredIn ?? "");
    const start = `: ${transition(DEFAULT_NAMES[key], before.value, after.value)}`;
    let entry = this.defaults.get(path + start);
    if (!entry) {
      const about = subjects.type(this.sides.current.types.get(path) ?? owner);
      const change = this.log.say(
        { ...about, ...(after.line && { line: after.line }) },
        "changed",
        DATA,
        start,
      );
      entry = { change: Object.assign(change, { affected: [] }), start: change.message, names: new Set() };
      this.defaults.set(path + start, entry);
    }
    const { name, anchor } = subjects.field(owner, field);
    if (anchor && !entry.names.has(code(name))) entry.change.affected?.push(anchor);
    entry.names.add(code(name));
    entry.change.message = `${entry.start}, which affects ${someOf([...entry.names])}`;
    return true;
  }
}
