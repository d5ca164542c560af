import { alternativesOf, bitWidth, BYTES, FirstReads, mayBeEmpty } from "./first-read.js";
import { expressionsOf } from "./scope.js";
import type { DataType, Field, TypeDef } from "./type.js";
import { hasRawDefault, mayMatchNothing } from "./typing/members.js";

/** How many bits of the current byte may have been read: a set, with bit n for n of them. */
type Phases = number;

const ALIGNED: Phases = 1;
const advance = (phases: Phases, bits: number): Phases => ((phases * 0x101) >> (8 - (bits % 8))) & 0xff;
const mayBeInsideByte = (phases: Phases) => phases > ALIGNED;

/**
 * Where the official code drops the rest of a byte at another place than the spec means. It drops it between
 * a bit field and the next other field of one type. Python's and Java's runtimes drop it on reading bytes and
 * on seeking, which is the meaning.
 */
export class Alignment {
  /** Fields before which the official code drops bits that may still be wanted. */
  readonly tooEarly = new Set<Field>();
  /** Fields and instances whose bytes may be read, or whose place may be sought, with old bits still held. */
  readonly missing = new Set<Field>();
  /** Instances after which the stream may go back to its place with bits still held. */
  readonly missingOnReturn = new Set<Field>();
  readonly firstReads: FirstReads;
  private readonly entries = new Map<TypeDef, Phases>();
  private readonly exits = new Map<TypeDef, Phases[]>();
  /** The words in expressions that are computed inside a byte. */
  private readonly usedInsideByte = new Set<string>();
  private isEverInsideByte = false;
  private isSettled = false;

  /** With `alignsOutside`, the code aligns before a structure that starts with bytes, and not in it. */
  constructor(
    types: readonly TypeDef[],
    private readonly alignsOutside = true,
  ) {
    this.firstReads = new FirstReads(types);
    const instances = types.flatMap((type) => type.instances);
    while (!this.isSettled) {
      this.isSettled = true;
      // Specs name a type before they define it, so going backwards takes fewer rounds.
      for (const type of types.toReversed()) this.visit(type);
      for (const instance of instances) this.visitInstance(instance);
    }
  }

  private visit(type: TypeDef): void {
    const exits = this.exits.get(type) ?? [];
    this.exits.set(type, exits);
    for (let start = 0; start < 8; start++) {
      if (!((this.entries.get(type) ?? ALIGNED) & (1 << start))) continue;
      let phases = 1 << start;
      let isAfterBits = false;
      for (const field of type.fields) {
        const isBits = bitWidth(field.type) !== null;
        if (isAfterBits && !isBits && this.mayAlignFirst(field)) phases = ALIGNED;
        else if (isAfterBits && !isBits && mayBeInsideByte(phases)) this.tooEarly.add(field);
        const before = phases;
        phases = this.after(field, before);
        if (mayBeInsideByte(before | phases)) this.noteUses(field);
        isAfterBits = isBits;
      }
      if (phases !== (exits[start] ?? 0)) this.isSettled = false;
      exits[start] = phases;
    }
  }

  /** Items up to the end count as bytes: inside a byte the stream is not at its end, so Python reads one. */
  private mayAlignFirst(field: Field): boolean {
    const isSure = field.condition === undefined && field.repeat?.kind === "eos";
    return (isSure ? this.firstReads.ofItem(field) : this.firstReads.ofField(field)) === BYTES;
  }

  private visitInstance(instance: Field): void {
    const isUsedInsideByte = this.usedInsideByte.has(instance.id);
    if (isUsedInsideByte) this.noteUses(instance);
    if (instance.value !== undefined) return;
    const end = this.after(instance, ALIGNED);
    // A program may ask for an instance when reading has ended inside a byte.
    const minds =
      this.firstReads.ofItem(instance) !== BYTES ||
      instance.repeat?.kind === "eos" ||
      this.holdsBits(instance);
    if (this.isEverInsideByte && minds) this.missing.add(instance);
    if (isUsedInsideByte || mayBeInsideByte(end)) this.missingOnReturn.add(instance);
  }

  /** Whether a field reads bits from its own stream, at any depth. */
  private holdsBits(field: Field, seen = new Set<Field>()): boolean {
    if (field.extent || seen.has(field)) return false;
    seen.add(field);
    return alternativesOf(field).some(
      (type) =>
        bitWidth(type) !== null || this.typeOf(type)?.fields.some((inner) => this.holdsBits(inner, seen)),
    );
  }

  private noteUses(field: Field): void {
    const { size } = this.usedInsideByte;
    for (const word of expressionsOf(field).join(" ").match(/\w+/g) ?? []) this.usedInsideByte.add(word);
    if (this.usedInsideByte.size > size) this.isSettled = false;
  }

  private after(field: Field, before: Phases): Phases {
    let phases = this.afterItem(field, before);
    const { repeat } = field;
    const count = repeat?.kind === "expr" ? repeat.fixedCount : undefined;
    // The phases of the items come round again within 840, which every length of a cycle divides.
    if (count && alternativesOf(field).length === 1 && mayBeInsideByte(phases))
      for (let left = count <= 1680 ? count - 1 : 839 + (count % 840); left > 0; left--)
        phases = this.afterItem(field, phases);
    else for (let round = repeat ? 8 : 0; round > 0; round--) phases |= this.afterItem(field, phases);
    // Only a stream with no bits left is at its end.
    if (repeat?.kind === "eos") phases = ALIGNED;
    else if (mayBeEmpty(field)) phases |= before;
    return field.condition === undefined ? phases : phases | before;
  }

  private afterItem(field: Field, before: Phases): Phases {
    let phases = mayMatchNothing(field) && !hasRawDefault(field) ? before : 0;
    if (this.firstReads.ofItem(field) & BYTES && mayBeInsideByte(before)) this.missing.add(field);
    if (hasRawDefault(field)) phases |= ALIGNED;
    for (const type of alternativesOf(field)) {
      const [bits, inner] = [bitWidth(type), field.extent ? undefined : this.typeOf(type)];
      if (bits !== null) phases |= advance(before, bits);
      else if (!inner) phases |= ALIGNED;
      else
        phases |= this.through(
          inner,
          this.alignsOutside && this.firstReads.ofAlternative(field, type) === BYTES ? ALIGNED : before,
        );
    }
    if (mayBeInsideByte(phases) && !this.isEverInsideByte)
      [this.isEverInsideByte, this.isSettled] = [true, false];
    return phases;
  }

  private through(type: TypeDef, entry: Phases): Phases {
    const known = this.entries.get(type) ?? ALIGNED;
    if (entry & ~known) {
      this.entries.set(type, known | entry);
      this.isSettled = false;
    }
    return (this.exits.get(type) ?? []).reduce(
      (all, exit, start) => (entry & (1 << start) ? all | exit : all),
      0,
    );
  }

  private typeOf(type: DataType): TypeDef | undefined {
    return type.kind === "user" ? this.firstReads.types.get(type.path) : undefined;
  }
}
