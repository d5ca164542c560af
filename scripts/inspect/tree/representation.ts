import { representationParts } from "../../model/custom-keys.js";
import { hexPair, previewOf, textIn } from "../preview.js";
import type { Member } from "../program.js";
import type { Reading } from "../reading.js";
import type { Integer } from "../runtime/integers.js";
import { isStruct, type Struct } from "../runtime/struct.js";
import { undecodedBytes } from "../runtime/undecoded.js";
import { enumText } from "./enum-text.js";

const MAX_ITEMS = 16;
const MAX_TEXT = 200;
/** Representations may name each other without end. */
const MAX_VALUES = 100;

interface Held {
  value: unknown;
  member?: Member | undefined;
}

/** Fills in `-webide-representation`, as Kaitai's Web IDE defines it: `{path}` or `{path:option}`. */
export class Representation {
  private room = MAX_VALUES;

  constructor(private readonly reading: Reading) {}

  of(struct: Struct): string | undefined {
    const template = struct._type.representation;
    if (template === undefined) return undefined;
    const filled = representationParts(withoutStale(template, struct)).map((part, index) => {
      if (index % 2 === 0) return part;
      const [path = "", ...options] = part.split(":");
      return this.show(
        path.split(".").reduce<Held>((held, id) => this.step(held, id.trim()), { value: struct }),
        options,
      );
    });
    return filled.join("").trim();
  }

  private step({ value: owner }: Held, id: string): Held {
    if (id === "this") return { value: owner };
    if (!isStruct(owner)) return { value: undefined };
    if (id === "_parent" || id === "_root") return { value: owner[id] };
    const member = owner._type.members.find((each) => each.id === id);
    // Nothing checks these names, and some specs have renamed the field since.
    const value = member ? this.reading.valueOf(owner, member) : "?";
    return { value: undecodedBytes(value) ?? value, member };
  }

  private show({ value, member }: Held, options: string[]): string {
    if (value === undefined || value === null) return "";
    if (this.room-- <= 0) return "…";
    if (value instanceof Uint8Array) return showBytes(value, options);
    if (Array.isArray(value)) {
      const separator = options.find((option) => option.startsWith("sep="))?.slice(4) ?? ", ";
      const items = value
        .slice(0, MAX_ITEMS)
        .map((item) => this.show({ value: undecodedBytes(item) ?? item, member }, options));
      return [...items, ...(value.length > MAX_ITEMS ? ["…"] : [])].join(separator);
    }
    if (isStruct(value)) {
      if (!options.includes("flags"))
        return this.of(value) ?? this.reading.textOf(value) ?? value._type.path.replace(/.*::/, "");
      return value._type.members
        .flatMap((each) => (this.reading.valueOf(value, each) === true ? each.id : []))
        .join(" | ");
    }
    if (typeof value === "string") return value.slice(0, MAX_TEXT);
    const isInteger =
      typeof value === "bigint" || (Number.isInteger(value) && !/^f(\d|loat$)/.test(member?.typeName ?? ""));
    if (!isInteger) return typeof value === "object" ? "" : String(value);
    const name = member?.enum === undefined ? undefined : enumText(this.reading, member, value as Integer);
    return name ?? showInteger(BigInt(value as Integer), options);
  }
}

/** Leaves out a bracketed aside that names only fields which the type no longer has. */
function withoutStale(template: string, { _type: { members } }: Struct): string {
  const isKnown = (id: string) => /^(?:this$|_)/.test(id) || members.some((member) => member.id === id);
  return template.replace(/ *\([^()]*\{[^()]*\)/g, (aside) =>
    aside.match(/(?<=\{ *)\w+/g)?.some(isKnown) ? aside : "",
  );
}

/** Hex is the default there, so authors ask for `dec` where they want it. */
function showInteger(value: bigint, options: string[]): string {
  if (options.includes("dec") || (value < 10n && !options.includes("hex")) || value < 0n)
    return String(value);
  return `0x${value.toString(16).toUpperCase()}`;
}

function showBytes(bytes: Uint8Array, options: string[]): string {
  const start = bytes.subarray(0, MAX_TEXT);
  if (options.some((option) => /^strz?\b/.test(option)))
    return new TextDecoder().decode(start).replace(/\0.*/s, "");
  const uuid = options.find((option) => option.startsWith("uuid"));
  if (uuid && bytes.length === 16) {
    const groups = [4, 6, 8, 10, 16].map((end, index, ends) =>
      Array.from(bytes.subarray(ends[index - 1] ?? 0, end), hexPair),
    );
    return groups
      .map((group, index) => (uuid === "uuid=ms" && index < 3 ? group.reverse() : group).join(""))
      .join("-");
  }
  return (options.includes("hex") ? undefined : textIn(start)) ?? previewOf(bytes, 48);
}
