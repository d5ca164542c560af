// Specs that put awkward words and texts in every place. They are JSON, so that YAML changes none of them.

const list = (text) => text.trim().split(/\s+/);

/** The keywords of all target languages, and the names that their runtimes and generated code use. */
export const WORDS = list(`
  abstract addr alias alignas and and_eq array asm assert async auto await become begin bind bitand block
  boolean box break byte callable case cast catch chan char class clone compl concept const const_cast
  constexpr constructor continue convert crate debugger decltype def default defer del delete discard
  distinct div do double dyn echo elif else elseif elsif empty end ensure enum errno eval except exit explicit
  export extends extern fallthrough false final finalize finally float fn for foreach friend from from_file
  func function get_class global go goto hash_code if impl implements import in include initialize inline
  instanceof int integer interface io is is_le isset iterable iterator kaitai_stream kaitai_struct lambda let
  list local long loop macro map match math method mixed mod module move mro mut mutable namespace native never
  new next nil none nonlocal not notify null nullptr number object of operator or out override package parent
  pass print private proc property protected prototype pub public raise range read readonly redo ref register
  repeat require rescue result retry return root select self short signed static string struct super switch
  synchronized system template then this throw throws to_string trait transient true try tuple type typedef
  typeof uint8 undef union unknown unless unsafe unset unsigned until use using var virtual void volatile wait
  when where while with xor yield`);

/** The spec language has these for itself, so no expression can start with one. */
const UNSPEAKABLE = new Set(list("and false not or true"));
const spoken = WORDS.filter((word) => !UNSPEAKABLE.has(word) && !/^(not|true|false)/.test(word));

const mapOf = (keys, value) => Object.fromEntries(keys.map((key, index) => [key, value(key, index)]));
const u1 = (id) => ({ id, type: "u1" });
const readers = (expression) =>
  Object.fromEntries(spoken.map((word) => [`got_${word}`, { value: expression(word) }]));
const files = (specs) =>
  Object.fromEntries(specs.map((spec) => [`${spec.meta.id}.ksy`, JSON.stringify(spec)]));

/** In each of these, `got_<word>` reads the word: its value is the word's index in `WORDS`, plus 1. */
export const keywordSpecs = files([
  { meta: { id: "as_fields" }, seq: WORDS.map(u1), instances: readers((word) => word) },
  {
    meta: { id: "as_instances" },
    instances: { ...mapOf(WORDS, (_, pos) => ({ pos, type: "u1" })), ...readers((word) => word) },
  },
  {
    meta: { id: "as_params" },
    seq: WORDS.map((word, index) => ({ id: `of_${word}`, type: `takes_${word}(${index + 1})` })),
    instances: readers((word) => `of_${word}.${word}`),
    types: Object.fromEntries(WORDS.map((id) => [`takes_${id}`, { params: [u1(id)] }])),
  },
  {
    meta: { id: "as_types" },
    seq: WORDS.map((word) => ({ id: `of_${word}`, type: word })),
    instances: readers((word) => `of_${word}.value`),
    types: mapOf(WORDS, () => ({ seq: [u1("value")] })),
  },
  {
    meta: { id: "as_enums" },
    seq: WORDS.map((word) => ({ ...u1(`of_${word}`), enum: word })),
    instances: readers((word) => `of_${word} == ${word}::it ? ${WORDS.indexOf(word) + 1} : 0`),
    enums: mapOf(WORDS, (_, index) => ({ [index + 1]: "it" })),
  },
  {
    meta: { id: "as_labels" },
    instances: readers((word) => `words::${word}.to_i`),
    enums: { words: Object.fromEntries(WORDS.map((word, index) => [index + 1, word])) },
  },
  {
    meta: { id: "as_imported", imports: ["as_fields"] },
    seq: [{ id: "inner", type: "as_fields" }],
    instances: readers((word) => `inner.${word}`),
  },
]);

const FORMATS = list(
  "class end enum error file for_linux import list match object self string type unit_test",
);

/** Words as top-level ids, with a spec that imports them all. */
export const formatSpecs = files([
  { meta: { id: "as_formats", imports: FORMATS }, seq: FORMATS.map((id) => ({ id: `of_${id}`, type: id })) },
  ...FORMATS.map((id) => ({ meta: { id }, seq: [u1("value")] })),
]);

/** Ids that differ in the spec and are spelled alike in some language, or like what a repair would choose. */
export const clashSpecs = files([
  {
    meta: { id: "clashes" },
    seq: [
      ...list("class class_ class__ foo_1 foo1 foo_bar foobar clashes m_foo1 sized_raw").map(u1),
      { id: "header", type: "header" },
      { ...u1("mode"), enum: "mode" },
      { ...u1("flags"), enum: "flags" },
      { id: "sized", size: 1, type: "header" },
      { id: "body", type: { "switch-on": "class", cases: { 1: "body", 2: "header" } } },
    ],
    instances: {
      sum: { value: "class + class_ * 2 + class__ * 3 + foo_1 * 4 + foo1 * 5 + header.header + flags.to_i" },
      is_on: { value: "mode == mode::a_1 or mode == mode::a1" },
    },
    types: {
      header: { seq: [u1("header"), { id: "inner", type: "header_" }], types: { header_: {} } },
      body: { seq: [u1("value")] },
      flags: {},
    },
    enums: { mode: { 1: "a_1", 2: "a1" }, flags: { 13: "some" } },
  },
]);

/** Each tries to leave a comment or string and put `BREAKOUT` where the language would stumble over it. */
export const TEXTS = [
  "x */ BREAKOUT ) /*",
  "x **// BREAKOUT )",
  "x /* BREAKOUT )",
  "x /*/ BREAKOUT )",
  'x """ BREAKOUT ) """',
  'x \\\\""" BREAKOUT ) ""',
  'x" BREAKOUT ) "',
  "x' BREAKOUT ) '",
  "C:\\users\\x \\N \\U1 BREAKOUT )",
  "x \\u002a\\u002f BREAKOUT ) \\uuu002a/ \\u005c\\u002a/",
  "x ?> BREAKOUT ) <?php )",
  "x ]] BREAKOUT ) --[[",
  "x ]## BREAKOUT ) ##[",
  "x #{BREAKOUT )} @{[ BREAKOUT ) ]} ${BREAKOUT )} {$BREAKOUT )} #@x #$x",
  "x\rBREAKOUT ) *\\\r/ BREAKOUT ) *??/\r/ BREAKOUT )",
  "x\u2028BREAKOUT )\u2029BREAKOUT )\u0085BREAKOUT )",
  "x\n=end\n__END__\n=cut\nBREAKOUT )\n",
  "x\0 \x04 \x1a \ufeff \u202e é\x011 😀 BREAKOUT )",
  "x <b> & </TD> > BREAKOUT )",
  'x ??/" BREAKOUT )',
  "x *!KSYK/ *a!KSYM/ BREAKOUT )",
  "BREAKOUT ) \\",
  "",
  "\n",
];

/** A string literal of the spec's expression language. */
export const literalOf = (text) =>
  `"${text.replace(/[^ !#-[\]-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;

function describedBy(text) {
  const refs = text.trim() ? [text, `https://example.com/${text}`, `https://example.com ${text}`] : [];
  return { doc: text, "doc-ref": refs, "-orig-id": text };
}

/** `text<i>` is the literal `TEXTS[i]`. Encodings stand apart, as Go refuses those that it does not know. */
export const textSpecs = files([
  {
    meta: { id: "in_texts", title: TEXTS.join(" "), application: TEXTS.slice(0, 5) },
    ...describedBy(TEXTS.join("\n")),
    seq: TEXTS.map((text, index) => ({ id: `field${index}`, type: `kind${index}`, ...describedBy(text) })),
    instances: Object.fromEntries(
      TEXTS.map((text, index) => [`text${index}`, { value: literalOf(text), ...describedBy(text) }]),
    ),
    types: Object.fromEntries(
      TEXTS.map((text, index) => [`kind${index}`, { ...describedBy(text), "to-string": literalOf(text) }]),
    ),
    enums: {
      texts: Object.fromEntries(
        TEXTS.map((text, index) => [index, { id: `label${index}`, ...describedBy(text) }]),
      ),
    },
  },
  {
    meta: { id: "in_encodings" },
    seq: TEXTS.map((encoding, index) => ({ id: `field${index}`, type: "str", size: 1, encoding })),
  },
]);
