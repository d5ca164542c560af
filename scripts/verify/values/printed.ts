import type { Value } from "../../inspect/dump/value.js";
import { narrow } from "../../inspect/runtime/integers.js";

/** What a language's reader printed for one file. */
export interface Printed {
  /** As far as it got. */
  value: Value | undefined;
  /** Why it stopped, and at which field. */
  failure?: { message: string; steps: (string | number)[]; isCrash: boolean };
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s{}[\],:"]+/g;

function scalar(token: string): Value {
  if (/^-?\d{16,100}$/.test(token)) return narrow(BigInt(token));
  try {
    return JSON.parse(token) as Value;
  } catch {
    return token;
  }
}

/**
 * Reads a line of a reader's output: JSON and, where the parser failed, a tab and the error. The JSON then
 * breaks off at the failing field. `crash` says why the line has no end.
 */
export function parsePrinted(line: string, crash?: string): Printed {
  const [json = "", ...error] = line.split("\t");
  const top: Value[] = [];
  const open: { holder: Value[] | Record<string, Value>; key?: string | undefined }[] = [{ holder: top }];
  for (const [token] of json.matchAll(TOKEN)) {
    const frame = open.at(-1) ?? { holder: top };
    const { holder, key } = frame;
    if (token === "}" || token === "]") {
      open.pop();
      const outer = open.at(-1);
      if (outer) outer.key = undefined;
    } else if (!Array.isArray(holder) && key === undefined) frame.key = token.slice(1, -1);
    else {
      const inner = token === "{" ? {} : token === "[" ? [] : undefined;
      if (Array.isArray(holder)) holder.push(inner ?? scalar(token));
      else holder[key ?? ""] = inner ?? scalar(token);
      if (inner) open.push({ holder: inner });
      else frame.key = undefined;
    }
  }
  const message = error.length > 0 ? error.join(" ") : crash;
  if (message === undefined) return { value: top[0] };
  const steps = open
    .slice(1)
    .flatMap(({ holder, key }) => (Array.isArray(holder) ? holder.length - 1 : (key ?? [])));
  return { value: top[0], failure: { message, steps, isCrash: error.length === 0 } };
}
