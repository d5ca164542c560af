import KaitaiStream from "kaitai-struct/KaitaiStream.js";
import { Inflate } from "pako";
import { offsetText, ReadError, type Failure } from "../failure.js";
import type { Budget } from "./budget.js";
import { Stream } from "./stream.js";
import { decodeStrictly } from "./text.js";

/** Bytes that offsets count in: the file, or the output of a `process`. */
export interface Source {
  /** The file's is 0. */
  id: number;
  bytes: Uint8Array;
  origin?: { process: string; input: Uint8Array };
}

/** Every source has a buffer of its own, so any slice of bytes tells which source it lies in, and where. */
export class Sources {
  readonly file: Source;
  private readonly byBuffer = new WeakMap<ArrayBufferLike, Source>();
  private count = 0;

  constructor(
    bytes: Uint8Array,
    private readonly budget: Budget,
  ) {
    const isWhole = bytes.length === bytes.buffer.byteLength;
    this.file = this.add(isWhole ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes));
  }

  /** Undefined for bytes that an expression made. */
  of(bytes: Uint8Array): Source | undefined {
    return this.byBuffer.get(bytes.buffer);
  }

  /** Locates a position in some bytes, in the words of a failure. */
  place(bytes: Uint8Array, pos: number): Pick<Failure, "offset" | "within"> {
    const origin = this.of(bytes)?.origin;
    const within = origin && `the ${origin.process} data at ${offsetText(this.place(origin.input, 0))}`;
    return { offset: bytes.byteOffset + pos, ...(within && { within }) };
  }

  /** The runtime as generated code sees it, with processes that report here. */
  runtime(isStrict = false): typeof Stream {
    const sameSize = (process: string, input: Uint8Array, run: () => Uint8Array) => {
      this.budget.spendProcessed(input.length);
      return this.add(run(), { process, input }).bytes;
    };
    const inflated = (input: Uint8Array) =>
      this.add(inflate(input, this.budget), { process: "zlib", input }).bytes;
    return class extends Stream {
      static override bytesToStr = isStrict ? decodeStrictly : Stream.bytesToStr;
      static override processZlib = inflated;
      static override processXorOne = (input: Uint8Array, key: number) =>
        sameSize("xor", input, () => KaitaiStream.processXorOne(input, key));
      static override processXorMany = (input: Uint8Array, key: Uint8Array) =>
        sameSize("xor", input, () => KaitaiStream.processXorMany(input, key));
      static override processRotateLeft = (input: Uint8Array, amount: number, groupSize: number) =>
        sameSize("rotated", input, () => KaitaiStream.processRotateLeft(input, amount & 7, groupSize));
    };
  }

  private add(bytes: Uint8Array, origin?: Source["origin"]): Source {
    const source = { id: this.count++, bytes, ...(origin && { origin }) };
    this.byBuffer.set(bytes.buffer, source);
    return source;
  }
}

/** Inflates piece by piece, so that a bomb is refused before it is unpacked. */
function inflate(input: Uint8Array, budget: Budget): Uint8Array {
  const inflater = new Inflate({ windowBits: 15, chunkSize: Math.min(1024 + input.length * 4, 1 << 20) });
  inflater.onData = (chunk) => {
    budget.spendProcessed(chunk.length);
    inflater.chunks.push(chunk);
  };
  inflater.push(input, true);
  if (inflater.err === 0 && inflater.ended) return inflater.result;
  throw new ReadError("data", `the bytes are not valid zlib data (${inflater.msg || "they end early"})`);
}
