interface Entry<Value> {
  key: string;
  value: Value;
  /** Another entry with the same hash. */
  next: Entry<Value> | undefined;
}

/** Unknown to a spec's author, who could otherwise make every key collide. No result depends on it. */
const SEED = Math.floor(Math.random() * 2 ** 31);

/** Remembers `compute` by a stretch of bytes. Unlike a Map, it finds a key without making a string of it. */
export class ByteCache<Value> {
  readonly #entries = new Map<number, Entry<Value>>();
  #bytes = 0;

  /** `compute` gets the bytes as Latin-1. When the keys pass `maxBytes`, all are forgotten. */
  constructor(
    private readonly compute: (key: string) => Value,
    private readonly maxBytes = Infinity,
  ) {}

  get(bytes: Buffer, start: number, end: number): Value {
    let hash = SEED;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] as number), 0x01000193);
    hash >>>= 2;
    const first = this.#entries.get(hash);
    for (let entry = first; entry; entry = entry.next)
      if (isAt(entry.key, bytes, start, end)) return entry.value;
    const key = bytes.toString("latin1", start, end);
    const value = this.compute(key);
    this.#entries.set(hash, { key, value, next: first });
    this.#bytes += key.length;
    if (this.#bytes > this.maxBytes) {
      this.#entries.clear();
      this.#bytes = 0;
    }
    return value;
  }
}

function isAt(key: string, bytes: Buffer, start: number, end: number): boolean {
  if (key.length !== end - start) return false;
  for (let at = start; at < end; at++) if (key.charCodeAt(at - start) !== bytes[at]) return false;
  return true;
}
