/** The compiler prints its own classes; these are the spec language's words for them. */
const TYPE_NAMES: [RegExp, (args: string) => string][] = [
  [/^Int1Type$/, (args) => (args === "true" ? "s1" : "u1")],
  [/^IntMultiType$/, (args) => (args.startsWith("true") ? "s" : "u") + width(args)],
  [/^FloatMultiType$/, (args) => `f${width(args)}`],
  [/^BitsType$/, (args) => `b${parseInt(args)}`],
  [/^BitsType1$|^CalcBooleanType$/, () => "boolean"],
  [/^CalcIntType$/, () => "integer"],
  [/^CalcFloatType$/, () => "float"],
  [/^CalcStrType$|^StrFromBytesType$/, () => "string"],
  [/^CalcBytesType$|^Bytes(Eos|Limit|Terminated)Type$/, () => "byte array"],
  [
    /^ArrayTypeInStream$|^CalcArrayType$/,
    (args) => `array of ${inSpecTerms(args.replace(/,(true|false)$/, ""))}`,
  ],
  [/^EnumType$/, (args) => `enum ${qualifiedName(args)}`],
  [/^(Calc)?UserType(Instream|FromBytes)?$/, (args) => `type ${qualifiedName(args)}`],
  [/^(Calc)?KaitaiStructType$/, () => "struct"],
  [/^(Owned)?KaitaiStreamType$/, () => "stream"],
  [/^SwitchType$/, () => "switch"],
  [/^AnyType$/, () => "any"],
];

const width = (args: string) => /Width(\d)/.exec(args)?.[1] ?? "";
const qualifiedName = (args: string) => /\(([^()]*)\)/.exec(args)?.[1]?.replaceAll(", ", "::") ?? "";

/** Messages that show Scala's values, or that are no sentence at all. */
const REWORDINGS: [RegExp, string][] = [
  [/Some\((.*)\) \(class scala\.Some\)/, "$1"],
  [/ \(class (?:java|scala)\.[\w.$]+\)/g, ""],
  [/(got|found|content:|array:) List\(.*/s, "$1 a list"],
  [/(got|found|content:|array:) (?:Hash)?Map\(.*/s, "$1 a map"],
  [
    /^the compiler cannot handle Name\(identifier\((\w+)\)\) here/,
    "`$1` is not a method, and cannot be called",
  ],
  [/^parent=.*( is expected to be)/s, "`parent`$1"],
  [/^None\.get$/, "`_` has no value here"],
  [/^[a-z]\w*$/, "the type of `$&` is undecided"],
];

/** Rewords a message of the compiler: `Int1Type(true)` becomes `s1`, and Scala's wrappers go. */
export function withoutJargon(message: string): string {
  const text = REWORDINGS.reduce((reworded, [pattern, words]) => reworded.replace(pattern, words), message);
  // These quote the author's own text, which may look like anything.
  return /^(parsing expression|invalid [\w ]*ID|unrecognized|unable to (find|parse))/.test(text)
    ? text
    : inSpecTerms(text);
}

function inSpecTerms(text: string): string {
  let result = "";
  let done = 0;
  for (const { 0: name, index } of text.matchAll(/\b[A-Z]\w+/g)) {
    const word = TYPE_NAMES.find(([pattern]) => pattern.test(name))?.[1];
    if (!word || index < done) continue;
    const open = index + name.length;
    const end = afterBrackets(text, open);
    result += text.slice(done, index) + word(text.slice(open + 1, end - 1));
    done = end;
  }
  return result + text.slice(done);
}

function afterBrackets(text: string, start: number): number {
  if (text[start] !== "(") return start;
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === "(") depth++;
    if (text[index] === ")" && --depth === 0) return index + 1;
  }
  return text.length;
}
