const MIB = 1024 * 1024;

/** What an untrusted spec may cost. docs/trust.md lists these for users. */
export const limits = {
  specBytes: 8 * MIB,
  nestingDepth: 100,
  /** Keys and list items, counted by their punctuation before the spec is parsed. */
  yamlValues: 1_000_000,
  /** Entries of `meta/imports` in one spec. */
  imports: 1000,
  /** Nodes plus characters that aliases may add to a spec. */
  aliasExpansion: 4 * MIB,
  /** Ids become file names, with a target's name appended. */
  idLength: 200,
  /** Reading a binary file. Values and processed bytes have a base, and grow with the data. */
  values: 2_000_000,
  valuesPerByte: 32,
  processedBytes: 128 * MIB,
  processedBytesPerByte: 16,
  emptyItems: 1_000_000,
  /** A little more would end the process: V8 cannot grow an array past 2^27 slots. */
  arrayItems: 110_000_000,
  dataDepth: 1000,
  integerBits: 4096,
  readSeconds: 30,
  dumpSecondsPerMegabyte: 1,
  dumpMegabytes: 4096,
  sampleValues: 5_000_000,
  publishedSampleBytes: 16 * MIB,
  browserValues: 40_000_000,
  /** Each format that is tried on a file, to identify it. */
  trialSeconds: 2,
  trialValues: 200_000,
  /** The examples of one format that `verify` and `diff` use. */
  examples: 10,
  /** A generated example: its size, how deep its values nest, and the steps of one run and of the search for it. */
  exampleBytes: 4 * MIB,
  exampleDepth: 60,
  exampleRunSteps: 400_000,
  exampleSteps: 1_600_000,
  specSeconds: 120,
  /** A longer line is shown without colours. */
  highlightLineBytes: 128 * 1024,
  /** Roughly the characters of one file's differing lines that are tokenized; further lines stay plain. */
  highlightWork: 500_000,
  /** What a worker's highlighting caches may hold. */
  highlightCacheBytes: 96 * MIB,
  diagramRows: 30_000,
  diagramSeconds: 30,
  diagramMegabytes: 512,
  workerMegabytes: 2048,
  /** For `verify`: one run of a compiler, and one run of an example. */
  toolSeconds: 300,
  exampleSeconds: 30,
  exampleMegabytes: 4096,
  /** Pairs of a removed and an added thing that `diff` tries as renames; past it, they stay apart. */
  renameCandidates: 4_000_000,
  /** The fields of one sample whose old and new values `diff` shows; it counts the rest. */
  sampleDifferences: 20,
  /** A page shows no more of one file, whatever `listing-lines` says. */
  listingCharacters: MIB,
  /** Of one format's text, search indexes no more. */
  searchCharacters: MIB / 2,
  /** The config's `logo` and `css`. */
  brandingBytes: 2 * MIB,
  /** Edits that one text diff of a preview searches through; past it, the whole file counts as replaced. */
  diffEdits: 2000,
  /** What the formats of one preview share: lines of diff on its page, and bytes of patches and diagrams. */
  previewLines: 12_000,
  previewBytes: 64 * MIB,
};
