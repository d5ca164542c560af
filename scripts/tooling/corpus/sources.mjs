/**
 * @typedef {object} Source One folder of the corpus.
 * @property {string} folder
 * @property {string} repository Its owner and name.
 * @property {string} commit
 * @property {[pattern: RegExp, replacement: string][]} files What to take, and its path in the folder.
 * @property {RegExp} [except]
 */

/** @type {Source[]} */
export const SOURCES = [
  {
    folder: "formats",
    repository: "kaitai-io/kaitai_struct_formats",
    commit: "5f37c8178a631ae1d50e044be7af58dced0d0b69",
    files: [[/^.+\.ksy$/, "$&"]],
  },
  {
    folder: "samples",
    repository: "kaitai-io/kaitai_struct_samples",
    commit: "5f2b1a917c8ad8841863bc968a3e552d3d4e7974",
    files: [
      [/^LICENSES\/.+/, "$&"],
      [/^\w+\/\w+\/.+/, "$&"],
    ],
    // Notes, and the sources that samples were made from, lie beside them and would be taken for samples.
    except: /^(?!LICENSES\/).+\.(md|txt|json|py|java|dts)(\.license)?$/,
  },
  {
    folder: "language",
    repository: "kaitai-io/kaitai_struct_tests",
    commit: "8bee144acd5981a78dc6ae0ce815c5d4f574cf2a",
    files: [
      [/^LICENSE$/, "$&"],
      [/^formats\/(.+\.ksy)$/, "specs/$1"],
      [/^src\/(.+\.bin)$/, "data/$1"],
      [/^spec\/ks\/(.+\.kst)$/, "expected/$1"],
      [/^formats_err\/(.+\.ksy)$/, "errors/$1"],
    ],
  },
  {
    folder: "large",
    repository: "Open-Markets-Initiative/omi-kaitai-struct-definitions",
    commit: "82739a4b88e6caad4a31873f53370cf8341fded4",
    files: [[/^eurex\/eti\/(Eurex_T7_Eti_v14_0\.ksy)$/, "$1"]],
  },
];
