import { bitWidth, BYTES, FirstReads } from "./first-read.js";
import type { DataType, Field, TypeDef } from "./type.js";

const alignToByte = (bits: number): number => Math.ceil(bits / 8) * 8;

/**
 * Fills in every offset and size that is the same in all files. It does not use the compiler's own
 * figures: those count a conditional field as present and skip the padding after bit fields.
 */
export function layOut(types: TypeDef[]): void {
  const layout = new Layout(types);
  for (const type of types) {
    layout.place(type);
    for (const instance of type.instances) if (instance.value === undefined) layout.measure(instance, 0);
  }
}

/** A `phase` is how many bits of the current byte are already read: a type can start inside a byte. */
export class Layout {
  readonly firstReads: FirstReads;
  private readonly sizes = new Map<string, number | null>();

  constructor(types: TypeDef[]) {
    this.firstReads = new FirstReads(types);
  }

  /** Fills in a type's size, and the offsets and sizes of its `seq`. */
  place(type: TypeDef): void {
    type.sizeBits = this.walk(type, 0, (field, offset) => {
      field.offsetBits = offset;
      this.measure(field, (offset ?? 0) % 8);
    });
  }

  measure(field: Field, phase: number): void {
    field.sizeBits = this.fieldSize(field, phase);
    const item = field.repeat ? this.itemSize(field, phase) : null;
    if (item !== null) field.itemSizeBits = item;
  }

  /** Returns the type's size, and tells `visit` where each field starts. */
  walk(type: TypeDef, phase: number, visit?: (field: Field, offset: number | null) => void): number | null {
    let position: number | null = phase;
    for (const field of type.fields) {
      const first = this.firstReads.ofItem(field);
      if (position !== null && position % 8 !== 0 && first & BYTES)
        position = first === BYTES ? alignToByte(position) : null;
      visit?.(field, position);
      const size: number | null = position === null ? null : this.fieldSize(field, position % 8);
      position = position === null || size === null || field.condition !== undefined ? null : position + size;
    }
    return position === null || !Number.isSafeInteger(position) ? null : position - phase;
  }

  private fieldSize(field: Field, phase: number): number | null {
    if (!field.repeat) return this.itemSize(field, phase);
    if (field.repeat.kind !== "expr" || field.repeat.fixedCount === undefined) return null;
    let left = field.repeat.fixedCount;
    let total = 0;
    // Items may differ by their phase, which comes round again within eight of them.
    const seen = new Map<number, { left: number; total: number }>();
    while (left > 0) {
      const current = (phase + total) % 8;
      const earlier = seen.get(current);
      if (earlier && left >= earlier.left - left) {
        const period = earlier.left - left;
        total += Math.floor(left / period) * (total - earlier.total);
        left %= period;
        seen.clear();
        continue;
      }
      seen.set(current, { left, total });
      const size = this.itemSize(field, current);
      if (size === null) return null;
      total += size;
      left--;
    }
    return Number.isSafeInteger(total) ? total : null;
  }

  private itemSize({ type, extent }: Field, phase: number): number | null {
    if (!extent) return this.typeSize(type, phase);
    const declared = extent.fixedBytes === undefined ? null : extent.fixedBytes * 8;
    if (type.kind !== "switch") return declared;
    // `size` does not apply to a case that is a number.
    const numbers = type.cases.filter((branch) => !["user", "string", "bytes"].includes(branch.type.kind));
    return numbers.every((branch) => this.typeSize(branch.type, phase) === declared) ? declared : null;
  }

  private typeSize(type: DataType, phase: number): number | null {
    switch (type.kind) {
      case "int":
      case "float":
        return type.bytes === null ? null : type.bytes * 8;
      case "enum":
        return this.typeSize(type.base, phase);
      case "user":
        return this.userSize(type.path, phase);
      case "switch": {
        // Without a default case, an unknown value reads nothing.
        if (!type.cases.some((branch) => branch.value === "_")) return null;
        const sizes = new Set(type.cases.map((branch) => this.typeSize(branch.type, phase)));
        return sizes.size === 1 ? ([...sizes][0] ?? null) : null;
      }
      default:
        return bitWidth(type);
    }
  }

  private userSize(path: string, phase: number): number | null {
    const key = `${phase} ${path}`;
    const type = this.firstReads.types.get(path);
    if (type && !this.sizes.has(key)) {
      this.sizes.set(key, null); // A type that contains itself has no fixed size.
      this.sizes.set(key, this.walk(type, phase));
    }
    return this.sizes.get(key) ?? null;
  }
}
