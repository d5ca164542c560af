import type { DataType, Field, TypeDef } from "./type.js";

const alignToByte = (bits: number): number => Math.ceil(bits / 8) * 8;

/** The width of a type that is read bit by bit, else null. */
function bitWidth(type: DataType): number | null {
  if (type.kind === "enum") return bitWidth(type.base);
  if (type.kind === "bool") return 1;
  return type.kind === "bits" ? type.bits : null;
}

/**
 * Fills in every offset and size that is the same in all files. It does not use the compiler's own
 * figures: those count a conditional field as present and skip the padding after bit fields.
 */
export function layOut(types: TypeDef[]): void {
  const layout = new Layout(types);
  for (const type of types) {
    type.sizeBits = layout.walk(type, 0, (field, offset) => {
      field.offsetBits = offset;
      layout.measure(field, (offset ?? 0) % 8);
    });
    for (const instance of type.instances) if (instance.value === undefined) layout.measure(instance, 0);
  }
}

/** A `phase` is how many bits of the current byte are already read: a type can start inside a byte. */
class Layout {
  private readonly types: Map<string, TypeDef>;
  private readonly sizes = new Map<string, number | null>();

  constructor(types: TypeDef[]) {
    this.types = new Map(types.map((type) => [type.path, type]));
  }

  measure(field: Field, phase: number): void {
    field.sizeBits = this.fieldSize(field, phase);
    const item = field.repeat ? this.itemSize(field, phase) : null;
    if (item !== null) field.itemSizeBits = item;
  }

  /** Returns the type's size, and tells `visit` where each field starts. */
  walk(type: TypeDef, phase: number, visit?: (field: Field, offset: number | null) => void): number | null {
    let position: number | null = phase;
    let afterBits = false;
    for (const field of type.fields) {
      const isBits = bitWidth(field.type) !== null;
      // Generated code realigns between a bit field and any other field of the same type.
      if (position !== null && !isBits && (afterBits || field.extent || !this.startsWithBits(field.type)))
        position = alignToByte(position);
      visit?.(field, position);
      const size: number | null = position === null ? null : this.fieldSize(field, position % 8);
      position = position === null || size === null || field.condition !== undefined ? null : position + size;
      afterBits = isBits;
    }
    return position === null || !Number.isSafeInteger(position) ? null : position - phase;
  }

  private startsWithBits(type: DataType, seen = new Set<string>()): boolean {
    if (type.kind === "switch") return type.cases.some((branch) => this.startsWithBits(branch.type, seen));
    if (type.kind !== "user") return bitWidth(type) !== null;
    const first = seen.has(type.path) ? undefined : this.types.get(type.path)?.fields[0];
    return first !== undefined && !first.extent && this.startsWithBits(first.type, seen.add(type.path));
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
    const type = this.types.get(path);
    if (type && !this.sizes.has(key)) {
      this.sizes.set(key, null); // A type that contains itself has no fixed size.
      this.sizes.set(key, this.walk(type, phase));
    }
    return this.sizes.get(key) ?? null;
  }
}
