import type { ParsedSpec } from "../bridge/parsed.js";
import { compiledTypes } from "./probe.js";

/** The compiler's code for these looks at other members than the one that it is writing. */
const LOOKUPS = /TypeProvider|TypeDetector|Translator|resolve/;

/**
 * The YAML path of the field or instance that the compiler was writing when it threw. Its exceptions do not
 * say, so this has it fail again, and notes the member that it read last.
 */
export function findCulprit(spec: ParsedSpec, failAgain: () => void): string[] | undefined {
  let last: string[] | undefined;
  const originals = compiledMembers(spec).map(({ member, path }) => {
    const descriptors = Object.getOwnPropertyDescriptors(member);
    for (const key of Object.keys(member).filter((name) => !/__f_id$/.test(name))) {
      let value: unknown = Reflect.get(member, key);
      Object.defineProperty(member, key, {
        set: (next) => (value = next),
        get() {
          if (last !== path && !LOOKUPS.test(new Error().stack ?? "")) last = path;
          return value;
        },
      });
    }
    return { member, descriptors };
  });
  try {
    failAgain();
    return undefined;
  } catch {
    return last;
  } finally {
    for (const { member, descriptors } of originals) Object.defineProperties(member, descriptors);
  }
}

const compiledMembers = (spec: ParsedSpec) =>
  compiledTypes(spec).flatMap(({ type, compiledMember }) =>
    type.members.flatMap((node) => {
      const member = compiledMember(node);
      return member ? { member, path: node.path } : [];
    }),
  );
