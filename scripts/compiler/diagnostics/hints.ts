import type { YamlNode } from "../../spec/node.js";
import {
  definedNames,
  didYouMean,
  dottedType,
  forgottenEnum,
  misspeltKey,
  unknownKey,
  unknownMember,
  type Context,
} from "./suggestions.js";

const BUILT_IN_TYPES = "u1 u2 u4 u8 s1 s2 s4 s8 f4 f8 str strz".split(" ");

/** The compiler misses a key before it notices an unknown one, so these are often about a typo. */
const LACKS_KEY = /must be specified|mandatory argument|requires a|no encoding found/;

/** What to do about each of the compiler's messages, once they are reworded. The first match counts. */
const HINTS: [RegExp, string | ((context: Context) => string | undefined)][] = [
  [/^(?:unknown|invalid) key found.*?: (.*)/, unknownKey],
  [
    /^unable to find type '(.*?)'/,
    ({ parts: [name], root }) =>
      didYouMean(name, [...definedNames(root, "types"), ...BUILT_IN_TYPES]) ??
      "Define it under `types`, or add its spec to `meta/imports`.",
  ],
  [/^unable to find enum member/, "Check the member's spelling against the enum."],
  [
    /^unable to find enum '(.*?)'/,
    ({ parts: [name], root }) =>
      didYouMean(name, definedNames(root, "enums")) ??
      "Define it under `enums`; one in another type is written `type::enum`.",
  ],
  [/^unable to access '(.*?)'/, unknownMember],
  [/^invalid ID: /, "Names are in lower case. A string needs quotes inside YAML's own: '\"TEXT\"'."],
  [/^invalid [\w ]+ ID: /, "Use lower-case letters, digits and `_`, starting with a letter."],
  [/^duplicate /, "Rename one of the two."],
  [
    /without default (bit )?endianness/,
    "Add `endian: le` or `endian: be` to `meta`, or end the type in `le` or `be`.",
  ],
  [/endianness|^expected be \/ le/, "Write `le` for little-endian or `be` for big-endian."],
  [/no encoding found/, "Add `encoding`, such as `UTF-8`, here or in `meta`."],
  [/^unrecognized encoding/, "Use a name that every target knows, such as `ASCII`, `UTF-8` or `UTF-16LE`."],
  [/^use canonical encoding name `(.*?)`/, ({ parts: [name] }) => `Write \`encoding: ${name}\`.`],
  [/^use `.*` instead of/, "Rename it, and keep the name from the format's own documents in `-orig-id`."],
  [
    /must be specified|`size` and `size-eos`|need 'size'/,
    "Say where it ends, with one of `size`, `size-eos` or `terminator`.",
  ],
  [/requires (?:a|the) (`.*?`)|mandatory argument (`.*?`)/, ({ parts }) => `Add ${parts.join("")}.`],
  [/^parsing expression '\s*(\w+(?:\.\w+)+)/, dottedType],
  [/^parsing expression .*(&&|\|\||!(?!=))/s, "The logical operators are `and`, `or` and `not`."],
  [
    /^parsing expression .* failed on "[^\0-~]/s,
    "Retype this character: word processors turn quotes and dashes into ones that look alike.",
  ],
  [/^parsing expression/, "Look for a missing operand, quote or bracket at that position of the expression."],
  [
    /expected boolean|boolean expression|unary operator Not/,
    "A number is not a condition: compare it, as in `value != 0`.",
  ],
  [/^invalid type: expected integer/, "Give an integer; `.to_i` converts a string, float, boolean or enum."],
  [/^invalid type: expected string/, "Give a string; `.to_s` converts an integer."],
  [/^can't compare (?!enum).* and enum (\S+)$/, forgottenEnum],
  [
    /^can't compare.* enum|on enums/,
    "Compare with a member, as in `kind == kinds::first`, or take its number with `.to_i`.",
  ],
  [
    /^can't (compare|apply|combine)|^unable to apply/,
    "Give both sides one type; `.to_i`, `.to_s` and `.as<type>` convert.",
  ],
  [/non-integer/, "`enum` needs an integer: give the field a type such as `u1`."],
  [
    /^can't pass argument|^parameter count/,
    "Pass one argument for each of the type's `params`, in their order.",
  ],
  [
    /call method .* 'struct'/,
    "Its type is not known here, as for a `_parent` that varies: cast it with `.as<type>`, or use a param.",
  ],
  [/call method '_io'/, "Only a user type has a stream: give the field a `type`, which may be empty."],
  [/call method|invalid attribute/, "Check the name's spelling, and that a value of this type has it."],
  [/^wrong arguments|^to_s: /, 'Pass what the method expects, as in `bytes.to_s("UTF-8")`.'],
  [/sizeof/, "Only a fixed size can be derived: compute this one from the fields, or from `_io.pos`."],
  [/compiler version at least/, "Lower `ks-version` if the spec needs nothing newer."],
  [/compiler version|minimum allowed version/, "Write the version in quotes, as in `ks-version: '0.10'`."],
  [/from 0 to 255|^expected int,/, "Give the value of one byte, as a number."],
  [/ as int$/, "An enum maps numbers to names, as in `1: first`."],
  [/^expected (any of|\w+ \/)/, "Use one of those."],
  [/^`parent` is expected/, "Give a structure, such as `_parent` or `_root`."],
  [/expected IO stream/, "Give a stream, such as `_root._io` or `body._io`."],
  [/derive _parent type/, "No field has this type, so it has no parent: use the type, or give it a param."],
  [
    /^`_index` has no value/,
    "Move what each item needs into a type of its own, and pass `_index` to it as a param.",
  ],
  [/^`_` has no value/, "`_` is the item just read, in `repeat-until` and `valid/expr` only."],
  [/is not a method/, "A method follows its value, as in `text.substring(0, 2)`."],
  [/fixed content/, "`contents` takes a string, or a list of bytes and strings."],
  [/can't be used together|only `true`/, "Remove the key."],
  [/process expression/, "Write `zlib`, `xor(key)`, `rol(n)`, `ror(n)` or the name of your own routine."],
  [/got null$/, "Give the key a value; the word `null` needs quotes."],
  [/^expected array/, "Write a list: each item on its own line, after `- `."],
  [
    /^expected map, got a list/,
    "A type's fields go under `seq:`; other sections hold `name:` lines with no dash.",
  ],
  [/^expected map/, "Write `key: value` lines, indented below this one."],
  [/^expected string/, "Put the value in quotes, so that YAML takes it for text."],
  [/undecided|depends on itself/, "Look for an instance whose value is wrong, or needs itself."],
];

/** Advice on a message of the compiler about `path` in a spec. */
export function hintFor(message: string, path: string[], root: YamlNode | undefined): string {
  const typo = LACKS_KEY.test(message) && misspeltKey(path, root);
  if (typo) return typo;
  for (const [pattern, hint] of HINTS) {
    const match = pattern.exec(message.slice(0, 1000));
    const text = match && (typeof hint === "string" ? hint : hint({ parts: match.slice(1), path, root }));
    if (text) return text;
  }
  return "https://doc.kaitai.io/user_guide.html describes what is allowed here.";
}
