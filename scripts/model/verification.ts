/** What `verify` found for one parser. A parser with no stored result reads "not checked". */
export interface Verification {
  /** From the weakest to the strongest, up to the first that failed. */
  checks: {
    level: "syntax" | "compile" | "samples";
    /** With its version: `Python 3.11.7`. */
    tool: string;
    /** The first error; absent where the check passed. */
    error?: string;
  }[];
}
