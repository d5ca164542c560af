import { ReadError } from "../failure.js";

const held = new WeakMap<object, Uint8Array>();

/** The error for code that the user of a parser would supply. */
export const missingCode = (need: string): ReadError =>
  new ReadError("unsupported", `this needs ${need}, which the spec does not define`);

/** Stands for a value that only a user's code can decode. An expression that uses it fails, and never sees the bytes. */
export function undecoded(bytes: Uint8Array, need: string): object {
  const refuse = () => {
    throw missingCode(need);
  };
  const standIn = new Proxy({}, { get: refuse });
  held.set(standIn, bytes);
  return standIn;
}

/** The bytes behind a value, if it is such a stand-in. */
export const undecodedBytes = (value: unknown): Uint8Array | undefined => held.get(value as object);
